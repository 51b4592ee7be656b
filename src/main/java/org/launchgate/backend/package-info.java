/** The registry, as the core sees it: one logged-in session that answers one command at a time. */
@NullMarked
package org.launchgate.backend;

import org.jspecify.annotations.NullMarked;
