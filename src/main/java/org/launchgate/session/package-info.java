/** Registrars' sessions: who is logged in, within which limits, and how the gateway can act for them. */
@NullMarked
package org.launchgate.session;

import org.jspecify.annotations.NullMarked;
