package org.launchgate.flow;

import static java.util.Objects.requireNonNull;
import static org.launchgate.epp.Epp.EPP;

import java.util.List;
import java.util.Optional;
import org.launchgate.backend.Registry;
import org.launchgate.backend.RegistryLostException;
import org.launchgate.config.BackendSettings;
import org.launchgate.config.RegistrarSettings;
import org.launchgate.config.TlsSettings;
import org.launchgate.epp.Command;
import org.launchgate.epp.Refusal;
import org.launchgate.epp.Response;
import org.launchgate.epp.ResultCode;
import org.launchgate.link.Link;
import org.launchgate.link.Peer;
import org.launchgate.names.RegistrarId;
import org.launchgate.outbox.RegistrarSessions;
import org.launchgate.xml.Element;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Acts as a registrar: on one of its live sessions, or else by logging in with its configured password. */
public record OwnSessions(Stage stage) implements RegistrarSessions {
    private static final Logger LOG = LoggerFactory.getLogger(OwnSessions.class);

    @Override
    public boolean available(RegistrarId registrar) {
        return credentials(registrar).isPresent()
                || stage.sessions().live(registrar, List.of()).isPresent();
    }

    @Override
    public Optional<Lease> borrow(RegistrarId registrar, List<String> extensions) {
        return stage.sessions()
                .live(registrar, extensions)
                .<Lease>map(link -> new Borrowed(Flow.registry(stage, link)))
                .or(() -> credentials(registrar).map(settings -> logIn(registrar, settings, extensions)));
    }

    private Optional<RegistrarSettings> credentials(RegistrarId registrar) {
        return stage.settings()
                .registrar(registrar)
                .filter(settings -> settings.password() != null
                        && !stage.sessions().suspendedPasswords().contains(registrar));
    }

    private Lease logIn(RegistrarId id, RegistrarSettings registrar, List<String> extensions) {
        BackendSettings backend = stage.settings().backend();
        Peer peer = new Peer(
                "127.0.0.1", null, registrar.certificates().stream().findFirst().orElse(null), registrar.login());
        TlsSettings tls = registrar.backendTls() != null ? registrar.backendTls() : backend.tls();
        Link link = new Link(stage.network(), stage.network().loops().next(), backend, tls, peer);
        Registry registry = Flow.registry(stage, link);
        try {
            Response greeting = registry.send(Command.hello());
            Element menu = greeting.part("svcMenu")
                    .orElseThrow(() -> new RegistryLostException("the registry did not greet", false));
            Response response = registry.send(login(registrar, menu, extensions));
            if (response.code() == ResultCode.AUTHENTICATION_FAILED
                    || response.code() == Refusal.TOO_MANY_LOGINS.code()) {
                LOG.warn(
                        "the registry refused the configured password of {}; it is not tried again until a reload", id);
                stage.sessions().suspendedPasswords().add(id);
            }
            if (!response.succeeded()) {
                throw new RegistryLostException(
                        "the registry refused the login of " + id + " with " + response.code(), false);
            }
            return new Own(link, registry);
        } catch (RuntimeException e) {
            link.close();
            throw e;
        }
    }

    private static Command login(RegistrarSettings registrar, Element menu, List<String> extensions) {
        List<String> languages =
                menu.children("lang").stream().map(Element::token).toList();
        Element objects = EPP.element(
                "svcs",
                SessionSteps.uris(menu, "objURI").stream()
                        .map(uri -> EPP.text("objURI", uri))
                        .toList());
        return Command.of(
                EPP.element(
                        "login",
                        EPP.text("clID", registrar.login()),
                        EPP.text("pw", requireNonNull(registrar.password()).value()),
                        EPP.element(
                                "options",
                                EPP.text("version", "1.0"),
                                EPP.text(
                                        "lang",
                                        languages.isEmpty() || languages.contains("en") ? "en" : languages.get(0))),
                        SessionSteps.withExtensions(objects, extensions)),
                List.of());
    }

    private record Borrowed(Registry registry) implements Lease {
        @Override
        public void close() {
            // The session is the registrar's own, and goes on.
        }
    }

    private record Own(Link link, Registry registry) implements Lease {
        @Override
        public void close() {
            try {
                if (link.lost() == null) {
                    registry.send(Command.of(EPP.element("logout"), List.of()));
                }
            } catch (RegistryLostException e) {
                LOG.debug("no answer to the logout: {}", e.reason());
            } finally {
                link.close();
            }
        }
    }
}
