/** Puts the core together for one generation of the configuration. */
@NullMarked
package org.launchgate.core;

import org.jspecify.annotations.NullMarked;
