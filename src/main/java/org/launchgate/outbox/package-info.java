/** Changes that touch both the registry and the store: intent first, then the registry, then confirm. */
@NullMarked
package org.launchgate.outbox;

import org.jspecify.annotations.NullMarked;
