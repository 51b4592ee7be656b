package org.launchgate.cli;

import static java.util.Objects.requireNonNullElse;

import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.List;
import javax.net.ssl.SSLContext;
import org.jspecify.annotations.Nullable;
import org.launchgate.config.AdminSettings;
import org.launchgate.config.Pem;
import org.launchgate.config.Secret;
import org.launchgate.config.SettingsLoader;
import org.launchgate.config.TlsSettings;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The options that say where the running gateway's admin API is. */
final class AdminAccess {
    static final String DEFAULT_CONFIG = "config/launchgate.yaml";
    static final String TOKEN_VARIABLE = "LAUNCHGATE_ADMIN_TOKEN";

    @Option(
            names = "--config",
            paramLabel = "FILE",
            scope = ScopeType.INHERIT,
            description =
                    "The gateway's configuration, for its admin address and token (default: " + DEFAULT_CONFIG + ").")
    @Nullable
    Path config;

    @Option(
            names = "--url",
            paramLabel = "URL",
            scope = ScopeType.INHERIT,
            description = "The admin port's address. Without --config, the token is read from " + TOKEN_VARIABLE + ".")
    @Nullable
    String url;

    @Option(
            names = "--ca",
            paramLabel = "FILE",
            scope = ScopeType.INHERIT,
            description = "The CA of the admin port's certificate, in PEM.")
    @Nullable
    Path ca;

    @Option(
            names = "--certificate",
            paramLabel = "FILE",
            scope = ScopeType.INHERIT,
            description = "A client certificate, if the admin port asks for one.")
    @Nullable
    Path certificate;

    @Option(
            names = "--key",
            paramLabel = "FILE",
            scope = ScopeType.INHERIT,
            description = "The client certificate's key (default: in the same file).")
    @Nullable
    Path key;

    AdminClient client() {
        TlsSettings tls = new TlsSettings(
                certificate == null ? null : Pem.identity(certificate, requireNonNullElse(key, certificate)),
                ca == null ? List.of() : Pem.certificates(ca));
        if (url != null && config == null) {
            return new AdminClient(address(url), token(), tls.sslContext());
        }
        AdminSettings admin = SettingsLoader.load(requireNonNullElse(config, Path.of(DEFAULT_CONFIG)))
                .admin();
        TlsSettings.Identity server = admin.tls() == null ? null : admin.tls().identity();
        SSLContext context = server == null || ca != null
                ? tls.sslContext()
                : tls.sslContext(new PinnedServer(server.chain().get(0)));
        return new AdminClient(address(url != null ? url : url(admin)), admin.token(), context);
    }

    private static Secret token() {
        String token = requireNonNullElse(System.getenv(TOKEN_VARIABLE), "").strip();
        if (!token.matches("[ -~]+")) {
            throw new CommandFailure(CommandFailure.BAD_INPUT, "with --url, put the admin token in " + TOKEN_VARIABLE);
        }
        return new Secret(token);
    }

    private static String url(AdminSettings admin) {
        String host =
                switch (admin.host()) {
                    case "0.0.0.0" -> "127.0.0.1";
                    case "::" -> "[::1]";
                    default ->
                        admin.host().contains(":") && !admin.host().startsWith("[")
                                ? "[" + admin.host() + "]"
                                : admin.host();
                };
        return (admin.tls() == null ? "http://" : "https://") + host + ":" + admin.port();
    }

    private static URI address(String url) {
        String fault = "'" + url + "' is not an address such as http://127.0.0.1:7080";
        try {
            URI address = new URI(url.replaceAll("/+$", ""));
            if (!url.matches("(?i)https?://[^?#@]+") || address.getHost() == null || address.getPort() > 0xFFFF) {
                throw new CommandFailure(CommandFailure.BAD_INPUT, fault);
            }
            return address;
        } catch (URISyntaxException e) {
            throw new CommandFailure(CommandFailure.BAD_INPUT, fault);
        }
    }
}
