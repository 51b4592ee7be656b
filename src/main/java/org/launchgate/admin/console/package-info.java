/** The operator's console: pages rendered on the server, with no script. */
@NullMarked
package org.launchgate.admin.console;

import org.jspecify.annotations.NullMarked;
