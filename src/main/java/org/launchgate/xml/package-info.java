/** A small immutable XML tree, and the safe ways into and out of it. */
@NullMarked
package org.launchgate.xml;

import org.jspecify.annotations.NullMarked;
