/** The connection to the registry that each session has: over TCP or HTTP, one command at a time. */
@NullMarked
package org.launchgate.link;

import org.jspecify.annotations.NullMarked;
