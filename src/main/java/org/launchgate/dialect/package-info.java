/** The operator's schemas and dialect folders, as loaded from disk. */
@NullMarked
package org.launchgate.dialect;

import org.jspecify.annotations.NullMarked;
