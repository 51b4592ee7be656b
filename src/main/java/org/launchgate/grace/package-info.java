/** RFC 3915 over a registry that deletes at once: grace periods, the held delete, restore and purge. */
@NullMarked
package org.launchgate.grace;

import org.jspecify.annotations.NullMarked;
