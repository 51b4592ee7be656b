package org.launchgate.epp;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.launchgate.testing.Shared;
import org.launchgate.testing.SpecExamples;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

/** Our schemas give the published ones' verdict on every frame, once each {@link SchemaWidening} is undone. */
class SchemaAgreementTest {
    private static SchemaSet ours;

    @BeforeAll
    static void compile() throws Exception {
        ours = SchemaSet.ours();
    }

    @Test
    void everyPrintedFrameIsFound() throws IOException {
        for (String file : SpecExamples.FILES) {
            long printed = Files.readAllLines(Shared.path("specs/" + file)).stream()
                    .filter(line -> line.matches(file.contains("exAvail") ? "\\s*<epp .*" : "\\s*[CS]:\\s*<epp\\b.*"))
                    .count();
            assertThat(SpecExamples.in(file)).as(file).isNotEmpty().hasSize((int) printed);
        }
    }

    @Test
    void everyRepairedExampleIsValid() {
        assertThat(SpecExamples.all())
                .allSatisfy(example -> assertThat(ours.fault(SchemaSet.parse(example.repaired())))
                        .as(example.toString())
                        .isEmpty());
    }

    @Test
    void verdictsAgreeOnExamplesAndTheirMutations() throws Exception {
        SchemaSet published = SchemaSet.published();
        SchemaMutations mutations = new SchemaMutations(
                5730,
                Stream.concat(ours.enumerations().stream(), published.enumerations().stream())
                        .toList());
        List<String> disagreements = new ArrayList<>();
        Map<Boolean, Integer> verdicts = new HashMap<>();
        for (Document sample : samples()) {
            assertThat(ours.fault(sample)).isEmpty();
            assertThat(published.fault(narrowed((Document) sample.cloneNode(true), published)))
                    .isEmpty();
            mutations.of(sample, mutant -> {
                Optional<String> ourFault = ours.fault(mutant.document());
                Optional<String> theirFault = published.fault(narrowed(mutant.document(), published));
                verdicts.merge(ourFault.isEmpty(), 1, Integer::sum);
                if (ourFault.isEmpty() != theirFault.isEmpty()) {
                    disagreements.add(mutant.change() + ": ours " + ourFault + ", published " + theirFault);
                }
            });
        }
        assertThat(disagreements).isEmpty();
        assertThat(verdicts.values()).as("valid and invalid mutants").hasSize(2).allMatch(count -> count > 5_000);
    }

    @ParameterizedTest
    @EnumSource(SchemaWidening.class)
    void eachWideningIsAccepted(SchemaWidening widening) {
        assertThat(ours.fault(widening.example())).isEmpty();
    }

    @Test
    void eachWideningIsNeeded() throws Exception {
        SchemaSet published = SchemaSet.published();
        for (SchemaWidening widening : SchemaWidening.values()) {
            assertThat(published.fault(widening.example())).as(widening.name()).isPresent();
            assertThat(published.fault(narrowed(widening.example(), published)))
                    .as(widening.name())
                    .isEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<update><domain:update><domain:name>a.example</domain:name><domain:add/><domain:rem/><domain:chg/></domain:update></update>",
                "<info><x:info xmlns:x='urn:example:object'><x:id/></x:info></info>",
                "<info><domain:info><domain:name>a.example</domain:name><domain:authInfo><domain:ext><x:token xmlns:x='urn:example:auth'/></domain:ext></domain:authInfo></domain:info></info>",
                "<logout/><extension><check xmlns='urn:ar:params:xml:ns:exAvail-1.0'/></extension>"
            })
    void takesWhatClientsSend(String command) {
        assertThat(ours.fault(SchemaWidening.command(command))).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<info><domain:info/></info>",
                "<logout/><extension><launch:create><launch:phase>dawn</launch:phase></launch:create></extension>",
                "<logout/><extension><lp:create><lp:claim preValidated='1'><lp:pvc/><lp:pvrc/></lp:claim></lp:create></extension>",
                "<logout/><extension><rgp:update><rgp:restore op='undo'/></rgp:update></extension>"
            })
    void stillValidatesWhatItKnows(String command) {
        assertThat(ours.fault(SchemaWidening.command(command))).isPresent();
    }

    private static Document narrowed(Document document, SchemaSet published) {
        List<Element> elements = SchemaSet.elements(document);
        for (SchemaWidening widening : SchemaWidening.values()) {
            elements.forEach(element -> widening.undo(
                    element,
                    payload -> ours.covers(payload.getNamespaceURI()) && published.declaresAtTopLevel(payload)));
        }
        return document;
    }

    /** The specifications' frames, and our own for the parts of the grammar that they leave out. */
    private static List<Document> samples() throws IOException {
        List<Document> samples = new ArrayList<>();
        SpecExamples.all().forEach(example -> samples.add(SchemaSet.parse(example.repaired())));
        String own = Files.readString(Path.of("src/test/resources/schema-samples.xml"));
        for (Element frame : SchemaSet.children(SchemaSet.parse(own).getDocumentElement())) {
            Document document = frame.getOwnerDocument().getImplementation().createDocument(null, null, null);
            document.appendChild(document.importNode(frame, true));
            samples.add(document);
        }
        return samples;
    }
}
