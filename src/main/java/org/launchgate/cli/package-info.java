/** {@code bin/launchgate}: one class for each command. */
@NullMarked
package org.launchgate.cli;

import org.jspecify.annotations.NullMarked;
