/** A small blocking EPP client, which shares no code with the gateway that it talks to. */
@NullMarked
package org.launchgate.client;

import org.jspecify.annotations.NullMarked;
