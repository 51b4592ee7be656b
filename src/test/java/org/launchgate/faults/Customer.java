package org.launchgate.faults;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.launchgate.client.EppClient;
import org.launchgate.client.EppReply;
import org.launchgate.sandbox.Commands;
import org.launchgate.sandbox.DomainOrder;
import org.launchgate.sandbox.LaunchXml;
import org.launchgate.sandbox.RgpXml;
import org.launchgate.testing.GatewayProcess;

/** One session of a registrar, with names of its own. It outlives the gateways that it talks to. */
final class Customer {
    /** Names that all customers apply for are numbered, and the number moves on after this many applications. */
    private static final int APPLICATIONS_PER_NAME = 3;

    private final String registrar;
    private final Scene scene;
    private final History history;
    private final Random random;
    private final List<String> living = new ArrayList<>();
    private final List<String> deleted = new ArrayList<>();
    private final List<String> restoring = new ArrayList<>();
    private GatewayProcess gateway;
    private EppClient client;

    Customer(String registrar, Scene scene, long seed) {
        this.registrar = registrar;
        this.scene = scene;
        this.history = scene.history;
        this.random = new Random(seed);
    }

    void turnTo(GatewayProcess next) {
        hangUp();
        gateway = next;
    }

    /** Does one thing at random. A lost session ends it half way, and the next logs in again. */
    void act() {
        List<Runnable> choices = List.of(
                this::applyInSunrise,
                this::applyInLandrush,
                this::registerInSunrise,
                this::registerWithNotice,
                this::registerInOpenZone,
                this::adopt,
                this::adopt,
                this::renew,
                this::delete,
                this::delete,
                this::delete,
                this::requestRestore,
                this::requestRestore,
                this::report,
                this::report,
                this::poll,
                this::poll);
        try {
            choices.get(random.nextInt(choices.size())).run();
        } catch (UncheckedIOException e) {
            hangUp();
        }
    }

    /** Does everything, so that even the shortest run has rows of each kind to audit. */
    void tour() {
        List.<Runnable>of(
                        this::applyInSunrise,
                        this::applyInLandrush,
                        this::registerInSunrise,
                        this::registerWithNotice,
                        this::registerInOpenZone,
                        this::delete,
                        this::adopt,
                        this::renew,
                        this::delete,
                        this::requestRestore,
                        this::report)
                .forEach(Runnable::run);
    }

    /** Leaves a name in redemption. */
    void deleteAnOldName() {
        living.clear();
        adopt();
        delete();
    }

    private void applyInSunrise() {
        String label = "mark" + scene.next("sunrise") / APPLICATIONS_PER_NAME;
        apply(label + ".dawn", LaunchXml.create("sunrise", scene.rig.signedMark(label)));
    }

    private void applyInLandrush() {
        apply("name" + scene.next("landrush") / APPLICATIONS_PER_NAME + ".rush", LaunchXml.create("landrush"));
    }

    private void apply(String name, String extension) {
        EppReply reply = create(name, extension);
        if (reply.code() == 1001) {
            String id = reply.text("launch:applicationID");
            history.applications.put(id, name);
            scene.undecided.add(id);
        }
    }

    private void registerInSunrise() {
        String label = "mark" + scene.next("first");
        register(label + ".first", LaunchXml.create("sunrise", scene.rig.signedMark(label)));
    }

    private void registerWithNotice() {
        String label = scene.listedLabel();
        Instant now = scene.now();
        String notice = LaunchXml.notice(label, now.plus(Duration.ofDays(1)), now.minus(Duration.ofHours(1)));
        register(label + ".claims", LaunchXml.create("claims", notice));
    }

    private void registerInOpenZone() {
        String name = "new" + scene.next("open") + ".open";
        history.statuses.put(name, List.of());
        living.add(name);
        register(name, "");
    }

    private void register(String name, String extension) {
        if (create(name, extension).code() == 1000) {
            history.registrations.add(name);
        }
    }

    private EppReply create(String name, String extension) {
        return send(Commands.create(new DomainOrder(name).years(8), extension));
    }

    /** Takes up a domain from before the gateway. A lock makes its hold and its restore two updates each. */
    private void adopt() {
        String name = "old" + scene.next("open") + ".open";
        List<String> statuses = Stream.of("clientTransferProhibited", "clientUpdateProhibited")
                .filter(status -> random.nextBoolean())
                .toList();
        scene.rig.registry.addDomain(name, registrar, scene.now().minus(Duration.ofDays(400)), 9);
        scene.rig.registry.changeDomain(name, domain -> domain.withStatuses(statuses.toArray(String[]::new)));
        history.statuses.put(name, statuses);
        living.add(name);
    }

    private void renew() {
        recent(living)
                .filter(name -> !history.deletesSent.containsKey(name))
                .flatMap(scene.rig.registry::domain)
                .ifPresent(domain -> send(Commands.renew(domain.name(), domain.expires(), 1)));
    }

    private void delete() {
        recent(living).ifPresent(name -> {
            history.deletesSent.putIfAbsent(name, scene.now());
            if (!deleted.contains(name)) {
                deleted.add(name);
            }
            int code = send(Commands.delete(name)).code();
            if (code < 2000) {
                history.deletes.put(name, code);
            }
            if (code < 2400) {
                living.remove(name);
            }
        });
    }

    private void requestRestore() {
        recent(deleted).ifPresent(name -> {
            int code = send(Commands.update(name, RgpXml.restoreRequest())).code();
            if (code < 2400) {
                deleted.remove(name);
            }
            if (code == 1000) {
                // Never deleted again, so that a restored name must be alive at the audit.
                living.remove(name);
                restoring.add(name);
            }
        });
    }

    private void report() {
        recent(restoring).ifPresent(name -> {
            int code = send(Commands.update(name, RgpXml.restoreReport(scene.now(), scene.now(), "A mistake")))
                    .code();
            if (code < 2000) {
                history.reports.add(name);
            }
            if (code < 2400) {
                restoring.remove(name);
            }
        });
    }

    /** Reads and acknowledges one message. Returns false if there was none. */
    boolean poll() {
        EppReply reply = send(Commands.poll());
        if (reply.code() != 1301) {
            return false;
        }
        String id = reply.text("epp:msgQ/@id");
        history.messages.put(
                id,
                reply.has("launch:applicationID")
                        ? new History.Change(reply.text("launch:applicationID"), reply.text("launch:status/@s"))
                        : History.Change.purge(reply.text("domain:name")));
        if (history.acknowledged.contains(id)) {
            history.repeated.add(id);
            return false;
        }
        if (send(Commands.ack(id)).code() == 1000) {
            history.acknowledged.add(id);
        }
        return true;
    }

    private Optional<String> recent(List<String> names) {
        return names.isEmpty()
                ? Optional.empty()
                : Optional.of(names.get(names.size() - 1 - random.nextInt(Math.min(3, names.size()))));
    }

    void logIn() {
        if (client == null) {
            client = gateway.connect().raw();
            if (!client.greeting().isGreeting()
                    || client.send(Commands.login(registrar)).code() != 1000) {
                throw new UncheckedIOException(new IOException("not logged in"));
            }
        }
    }

    private EppReply send(String frame) {
        logIn();
        history.count("commands sent");
        EppReply reply = client.send(frame);
        history.count("answers " + reply.code());
        if (reply.code() >= 2500) {
            hangUp();
        }
        return reply;
    }

    private void hangUp() {
        if (client != null) {
            client.close();
            client = null;
        }
    }
}
