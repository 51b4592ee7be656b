/** The port that registrars connect to. It outlives every reload, and hands each frame to the current generation. */
@NullMarked
package org.launchgate.listener;

import org.jspecify.annotations.NullMarked;
