package org.launchgate.canonical;

import java.time.Instant;

/** A registrant's acceptance of a trademark claims notice. */
public record Notice(String id, String validator, Instant notAfter, Instant accepted) {}
