/** The operator's settings, as typed records, and the loader that checks them. */
@NullMarked
package org.launchgate.config;

import org.jspecify.annotations.NullMarked;
