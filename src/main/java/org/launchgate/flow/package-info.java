/** A command's way through the Camel routes: the {@code epp:} component, its steps, and the loading of {@code routes/}. */
@NullMarked
package org.launchgate.flow;

import org.jspecify.annotations.NullMarked;
