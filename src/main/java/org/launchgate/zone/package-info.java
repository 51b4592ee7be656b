/** Zones: which names belong to each, its timeline, its reserved names and its variants. */
@NullMarked
package org.launchgate.zone;

import org.jspecify.annotations.NullMarked;
