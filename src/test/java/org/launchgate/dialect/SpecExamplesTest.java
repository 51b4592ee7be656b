package org.launchgate.dialect;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.launchgate.client.EppReply;
import org.launchgate.launch.LaunchCase;
import org.launchgate.names.DomainName;
import org.launchgate.sandbox.Commands;
import org.launchgate.sandbox.DomainOrder;
import org.launchgate.sandbox.LaunchXml;
import org.launchgate.testing.Rig;
import org.launchgate.testing.SpecExamples;

/** Sends each client example of the launch specifications, with only its placeholders filled in. */
class SpecExamplesTest extends LaunchCase {
    private static final Instant NOW = Rig.START;

    @Override
    protected void configure() {
        for (String zone : List.of("example", "tld", "pay")) {
            rig.set("zones." + zone + ".reserved", "reserved.csv").set("zones." + zone + ".phases", """
                    [{id: sunrise, phase: sunrise, mode: application, marks: [signedMark, code, mark, codeWithMark, claim]},
                     {id: landrush, phase: landrush, mode: application},
                     {id: claims, phase: claims, claims: true},
                     {id: idn, phase: custom, name: idn-release, mode: pending},
                     {id: mixed, phase: custom, name: non-tmch-sunrise, mode: application, marks: [mark]}]""");
        }
        Map.of("sample", "C", "sample1", "C", "sample2", "E", "custom-tmch", "D")
                .forEach((validator, ending) -> {
                    rig.write(
                            validator + ".csv",
                            "code,label\n49FD46E6C4B45C55D4A%1$s,domain\n49FD46E6C4B45C55D4A%1$s,example\n"
                                    .formatted(ending));
                    rig.set("validators." + validator, "{codes: " + validator + ".csv}");
                });
        rig.write("codes.csv", "code,label\nABCdef 1234-bf532c1a,example\n");
        rig.write("reserved.csv", "label,reason\ndomain-reserved,Reserved by ICANN\n");
        List.of("domain2", "example2").forEach(label -> rig.clearinghouse.list(label, NOW.minus(Duration.ofDays(9))));
        rig.clearinghouse.writeTo(rig.folder);
        List.of("jd1234", "sh8013", "abc123", "def456", "ghi789").forEach(id -> rig.registry.addContact(id, "alpha"));
        for (String parent : List.of("domain.example", "example.tld", "example.net")) {
            List.of("ns1.", "ns2.", "ns3.").forEach(host -> rig.registry.addHost(host + parent, "alpha"));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "rfc8334.txt, 15",
        "draft-tan-epp-launchphase-12.txt, 14",
        "draft-ietf-eppext-launchphase-00.txt, 14",
        "tango-launchphase-1.0.txt, 4",
        "draft-ar-exAvail-epp-mapping-01.txt, 1"
    })
    void everyClientExampleIsServed(String file, int count) {
        byte[] issued = rig.clearinghouse.issue("900-65535", "Example One", List.of("domainone", "exampleone"));
        SpecExamples.Marks marks = new SpecExamples.Marks(
                SpecExamples.Marks.UNSIGNED.mark(),
                new String(issued, StandardCharsets.UTF_8).replaceFirst("^<\\?xml.*?\\?>", ""));
        List<SpecExamples.Example> examples = SpecExamples.in(file).stream()
                .filter(SpecExamples.Example::fromClient)
                .toList();
        assertThat(examples).hasSize(count);

        for (SpecExamples.Example example : examples) {
            EppReply command =
                    new EppReply(example.repaired(marks).getBytes(StandardCharsets.UTF_8), Commands.PREFIXES);
            String name = command.text("domain:name");
            if (command.has("epp:check")) {
                check(command);
            } else if (command.has("epp:create")) {
                create(command, name);
            } else {
                onApplication(command, name);
            }
            rig.clock.set(NOW);
            rig.registry.removeDomain(name);
            rig.items("/api/applications?status=validated", "id").forEach(id -> rig.decide(id, "rejected"));
            rig.items("/api/applications?status=pendingValidation", "id").forEach(id -> rig.decide(id, "rejected"));
        }
    }

    private void check(EppReply command) {
        List<String> names = command.texts("domain:name");
        if (command.has("exAvail:check")) {
            rig.registry.addDomain("domain-inuse.tld", "beta");
            beta.expect(1001, create("domain-blocked-by-application.tld", "custom/idn-release"));
        }
        EppReply reply = alpha.expect(1000, command.xml());
        assertThat(reply.texts("domain:name | //launch:name | //exAvail:name")).isEqualTo(names);
        if (command.has("exAvail:check")) {
            // The draft's variants differ only in letter case, so here they are one free name.
            assertThat(reply.texts("exAvail:state/@s"))
                    .containsExactly(
                            "application",
                            "application",
                            "unavailable",
                            "unavailable",
                            "reserved",
                            "invalid",
                            "application",
                            "application",
                            "application",
                            "application");
        } else if (command.has("launch:check[@type='avail']")) {
            assertThat(reply.texts("domain:name/@avail")).containsExactly("1", "1");
        } else {
            assertThat(reply.texts("launch:cd[launch:claimKey]/launch:name[@exists='1']"))
                    .containsExactly(names.get(1));
            assertThat(reply.texts("launch:phase")).isEqualTo(command.texts("launch:phase"));
        }
    }

    private void create(EppReply command, String name) {
        String frame = command.xml();
        if (command.has("launch:notice")) {
            Instant notAfter = Instant.parse(command.text("launch:notAfter").strip());
            rig.clock.set(notAfter.minusSeconds(1));
            frame = frame.replace(
                    command.text("launch:noticeID").strip(),
                    LaunchXml.noticeId(DomainName.of(name).label(), notAfter));
        }
        if (command.has("launch:phase[.='claims']")) {
            assertThat(alpha.expect(1000, frame).text("domain:creData/domain:name"))
                    .isEqualTo(name);
            assertThat(rig.registry.domain(name).orElseThrow().registrant()).isEqualTo("jd1234");
            return;
        }
        EppReply reply = alpha.expect(1001, frame);
        assertThat(reply.texts("launch:phase")).isEqualTo(command.texts("launch:phase"));
        assertThat(rig.status(reply.text("launch:applicationID | //lp:applicationID")))
                .isEqualTo(command.has("launch:codeMark[not(launch:code)]") ? "pendingValidation" : "validated");
    }

    private void onApplication(EppReply command, String name) {
        DomainOrder order = new DomainOrder(name)
                .nameServers(command.texts("domain:rem//domain:hostObj").toArray(String[]::new));
        String id = alpha.expect(
                        1001,
                        Commands.create(
                                order,
                                LaunchXml.create(
                                        "sunrise",
                                        rig.signedMark(DomainName.of(name).label()))))
                .text("launch:applicationID");
        List<String> placeholder = command.texts("launch:applicationID | //lp:applicationID");
        if (placeholder.isEmpty()) {
            rig.decide(id, "allocated");
        }
        EppReply reply = alpha.expect(
                1000, placeholder.isEmpty() ? command.xml() : command.xml().replace(placeholder.get(0), id));

        if (command.has("epp:info")) {
            assertThat(reply.text("launch:status/@s | //lp:status/@s"))
                    .isEqualTo(placeholder.isEmpty() ? "allocated" : "validated");
            assertThat(reply.has("mark:mark | //lp:claim"))
                    .isEqualTo(command.has("launch:info/@includeMark | //lp:info"));
        } else if (command.has("epp:update")) {
            assertThat(application(alpha, name, "sunrise", id).texts("domain:hostObj"))
                    .isEqualTo(command.texts("domain:add//domain:hostObj"));
        } else {
            alpha.expect(2303, Commands.info(name, LaunchXml.info("sunrise", id)));
        }
    }
}
