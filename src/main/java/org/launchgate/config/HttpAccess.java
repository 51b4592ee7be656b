package org.launchgate.config;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Basic credentials, and the TLS settings, for an HTTPS server. */
public record HttpAccess(@Nullable String user, @Nullable Secret password, TlsSettings tls) {
    public static final HttpAccess ANONYMOUS = new HttpAccess(null, null, new TlsSettings(null, List.of()));
}
