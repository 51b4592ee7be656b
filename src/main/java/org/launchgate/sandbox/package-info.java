/** What it takes to try the gateway with nothing else at hand: a test CA, and the frames that a registrar would send. */
@NullMarked
package org.launchgate.sandbox;

import org.jspecify.annotations.NullMarked;
