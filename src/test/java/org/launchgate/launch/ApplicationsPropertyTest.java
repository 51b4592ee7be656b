package org.launchgate.launch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicInteger;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.lifecycle.AfterContainer;
import net.jqwik.api.lifecycle.BeforeContainer;
import org.launchgate.client.EppReply;
import org.launchgate.sandbox.Commands;
import org.launchgate.sandbox.DomainEdit;
import org.launchgate.sandbox.LaunchXml;
import org.launchgate.sandbox.TangoXml;
import org.launchgate.sandbox.registry.RegistryDomain;
import org.launchgate.testing.Registrar;
import org.launchgate.testing.Rig;

/** Two registrars and the operator fight over one name, beside a plain model. The clients validate every answer. */
class ApplicationsPropertyTest {
    private static final List<String> REGISTRARS = List.of("alpha", "beta");
    private static final AtomicInteger NAMES = new AtomicInteger();
    private static Rig rig;
    private static List<Registrar> clients;

    enum Act {
        APPLY_SIGNED,
        APPLY_UNVERIFIED,
        UPDATE,
        HAND_OVER,
        WITHDRAW,
        DECIDE
    }

    record Step(Act act, int registrar, boolean tango, int target, String status) {}

    private static final class Entry {
        String id;
        int registrar;
        boolean reviewed;
        String status;
        String holder = "holder1";

        boolean decided() {
            return status.equals("allocated") || status.equals("rejected");
        }
    }

    @BeforeContainer
    static void start() throws IOException {
        rig = new Rig(Files.createTempDirectory(Path.of("target").toAbsolutePath(), "applications")).start();
        clients =
                REGISTRARS.stream().map(id -> rig.login(id, List.of("launch"))).toList();
    }

    @AfterContainer
    static void stop() {
        rig.close();
    }

    @Provide
    Arbitrary<List<Step>> stories() {
        Arbitrary<Act> acts = Arbitraries.oneOf(Arbitraries.of(Act.class), Arbitraries.just(Act.DECIDE));
        return Combinators.combine(
                        acts,
                        Arbitraries.of(0, 1),
                        Arbitraries.of(true, false),
                        Arbitraries.of(0, 1, 2, 3, 4),
                        Arbitraries.of(new TreeSet<>(StatusesTest.MOVES.keySet())))
                .as(Step::new)
                .list()
                .ofSize(30);
    }

    @Property(seed = "8334", tries = 20, shrinking = ShrinkingMode.OFF)
    void theGatewayKeepsToTheModel(@ForAll("stories") List<Step> steps) {
        Contest contest = new Contest("name" + NAMES.incrementAndGet());
        contest.apply(new Step(Act.APPLY_UNVERIFIED, 0, true, 0, ""));
        contest.apply(new Step(Act.APPLY_SIGNED, 1, false, 0, ""));
        steps.forEach(contest::take);
        contest.audit();
    }

    private static final class Contest {
        private final String label;
        private final String name;
        private final List<Entry> entries = new ArrayList<>();
        private final List<List<String>> messages = List.of(new ArrayList<>(), new ArrayList<>());

        Contest(String label) {
            this.label = label;
            this.name = label + ".dawn";
        }

        void take(Step step) {
            if (step.act == Act.APPLY_SIGNED || step.act == Act.APPLY_UNVERIFIED || entries.isEmpty()) {
                apply(step);
            } else if (step.act == Act.DECIDE) {
                decide(entries.get(step.target % entries.size()), step.status);
            } else {
                amend(entries.get(step.target % entries.size()), step);
            }
        }

        void apply(Step step) {
            Entry entry = new Entry();
            entry.registrar = step.registrar;
            entry.reviewed = step.act != Act.APPLY_SIGNED;
            entry.status = entry.reviewed ? "pendingValidation" : "validated";
            String extension = entry.reviewed && step.tango
                    ? TangoXml.create("sunrise", TangoXml.claim(label, null))
                    : LaunchXml.create(
                            "sunrise", entry.reviewed ? LaunchXml.mark(label, label) : rig.signedMark(label));
            boolean taken = !winners().isEmpty();
            EppReply reply = clients.get(step.registrar).expect(taken ? 2302 : 1001, Commands.create(name, extension));
            if (!taken) {
                entry.id = reply.text("launch:applicationID | //lp:applicationID");
                entries.add(entry);
            }
        }

        private void amend(Entry entry, Step step) {
            String holder = (step.act == Act.HAND_OVER) == entry.holder.equals("holder1") ? "holder2" : "holder1";
            String frame = step.act == Act.WITHDRAW
                    ? Commands.delete(
                            name, step.tango ? TangoXml.delete(entry.id) : LaunchXml.delete("sunrise", entry.id))
                    : Commands.update(
                            new DomainEdit(name).registrant(holder),
                            step.tango ? TangoXml.update(entry.id) : LaunchXml.update("sunrise", entry.id));
            int code = step.registrar != entry.registrar ? 2201 : entry.decided() ? 2304 : 1000;
            clients.get(step.registrar).expect(code, frame);
            if (code != 1000) {
                return;
            }
            entry.holder = holder;
            if (step.act == Act.WITHDRAW) {
                entries.remove(entry);
            } else if (entry.status.equals("invalid")
                    || (step.act == Act.HAND_OVER && entry.reviewed && !entry.status.equals("pendingValidation"))) {
                move(entry, "pendingValidation");
            }
        }

        private void decide(Entry entry, String status) {
            String json =
                    "{\"status\": \"%s\", \"name\": \"%s\"}".formatted(status, status.equals("custom") ? "lot" : "");
            int answer = rig.api("POST", "/api/applications/" + entry.id + "/status", json)
                    .status();
            if (!StatusesTest.MOVES.get(entry.status).contains(status)) {
                assertThat(answer).as("%s to %s", entry.status, status).isEqualTo(409);
                return;
            }
            assertThat(answer).isEqualTo(status.equals("allocated") ? 202 : 200);
            move(entry, status);
            if (status.equals("allocated")) {
                rig.catchUp();
                entries.stream().filter(rival -> !rival.decided()).forEach(rival -> move(rival, "rejected"));
            }
        }

        private void move(Entry entry, String status) {
            entry.status = status;
            messages.get(entry.registrar).add(entry.id + " " + status);
        }

        private List<Entry> winners() {
            return entries.stream()
                    .filter(entry -> entry.status.equals("allocated"))
                    .toList();
        }

        void audit() {
            assertThat(rig.items("/api/applications?name=" + name, "id")).hasSameSizeAs(entries);
            entries.forEach(entry -> assertThat(rig.status(entry.id)).isEqualTo(entry.status));
            assertThat(rig.registry.received("create", name))
                    .hasSameSizeAs(winners())
                    .hasSizeLessThan(2);
            for (Entry winner : winners()) {
                RegistryDomain domain = rig.registry.domain(name).orElseThrow();
                assertThat(List.of(domain.sponsor(), domain.registrant()))
                        .containsExactly(REGISTRARS.get(winner.registrar), winner.holder);
            }
            for (int i = 0; i < clients.size(); i++) {
                assertThat(clients.get(i).drain())
                        .extracting(
                                message -> String.join(" ", message.texts("launch:applicationID | //launch:status/@s")))
                        .isEqualTo(messages.get(i));
            }
        }
    }
}
