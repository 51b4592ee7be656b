/** The one model that every dialect is translated into and out of: {@code canonical.xsd}, as records. */
@NullMarked
package org.launchgate.canonical;

import org.jspecify.annotations.NullMarked;
