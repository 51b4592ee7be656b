package org.launchgate.admin;

import org.jspecify.annotations.Nullable;
import org.launchgate.store.AuditEntry;

/**
 * Who asks for an action, as far as the gateway can tell.
 *
 * @param address the remote address, if the request came over the network
 */
public record Actor(AuditEntry.Channel channel, @Nullable String address) {
    public static final Actor SIGNAL = new Actor(AuditEntry.Channel.SIGNAL, null);
    public static final Actor LOCAL_COMMAND = new Actor(AuditEntry.Channel.CLI, null);

    /** The {@code User-Agent} by which the operator commands tell the API who they are. */
    public static final String COMMAND_AGENT = "launchgate-cli";

    public static Actor console(String address) {
        return new Actor(AuditEntry.Channel.CONSOLE, address);
    }
}
