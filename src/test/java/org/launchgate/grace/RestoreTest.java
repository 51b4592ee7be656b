package org.launchgate.grace;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.launchgate.sandbox.Commands;
import org.launchgate.sandbox.DomainEdit;
import org.launchgate.sandbox.RgpXml;
import org.launchgate.sandbox.registry.ObjectStatus;

class RestoreTest extends GraceCase {
    private static final String FIELDS = """
            <rgp:preData>before</rgp:preData><rgp:postData>after</rgp:postData>
            <rgp:delTime>2030-01-01T00:00:00.0Z</rgp:delTime><rgp:resTime> 2030-01-02T02:00:00+02:00 </rgp:resTime>
            <rgp:resReason>why</rgp:resReason>
            <rgp:statement>one</rgp:statement><rgp:statement lang="fr">deux</rgp:statement>""";

    @Test
    void theRequestAnswersPendingRestoreAndTheReportAnswersNoExtension() {
        deleted();
        assertThat(alpha.expect(1000, request()).texts("epp:extension/rgp:upData/rgp:rgpStatus/@s"))
                .containsExactly("pendingRestore");
        assertThat(atRegistry().statusValues()).containsExactly(HOLD);
        assertThat(alpha.expect(1000, report()).has("epp:extension")).isFalse();
        assertThat(atRegistry().statuses()).isEmpty();
        assertThat(alpha.grace(name)).isEmpty();
        alpha.expect(1000, change());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                HOLD,
                LOCK,
                HOLD + " " + LOCK,
                "clientRenewProhibited clientTransferProhibited " + LOCK,
                "serverHold clientTransferProhibited"
            })
    void theEarlierStatusesComeBackWithTheirText(String values) {
        List<ObjectStatus> before = Stream.of(values.split(" "))
                .map(value -> new ObjectStatus(value, "Impayé <" + value + "> & co", "fr"))
                .toList();
        registry.putDomain(registry.addDomain(name, "alpha").withStatuses(before));
        alpha.expect(1001, Commands.delete(name));

        assertThat(atRegistry().statusValues()).contains(HOLD).contains(values.split(" "));
        assertThat(shownStatuses()).containsExactlyInAnyOrder((values + " pendingDelete").split(" "));
        assertThat(alpha.send(Commands.info(name)).texts("domain:status[@lang='fr']"))
                .containsExactlyInAnyOrderElementsOf(
                        before.stream().map(ObjectStatus::text).toList());
        restore();
        assertThat(atRegistry().statuses()).containsExactlyInAnyOrderElementsOf(before);
    }

    @Test
    void aRestoreTakesBackTheCreditsOfItsOwnDeleteAndLeavesNoPeriod() {
        registry.addDomain(name, "alpha", now().minus(days(360)), 1);
        alpha.expect(1001, Commands.delete(name));
        rig.advance(days(10));
        restore();
        assertThat(alpha.grace(name)).isEmpty();
        alpha.expect(1000, renew(2));
        alpha.expect(1001, Commands.delete(name));
        restore();
        assertThat(alpha.grace(name)).isEmpty();

        assertThat(ledger()).containsExactly("autoRenewCredit 1", "restore", "renewCredit 2", "restore");
        JsonNode rows = rig.api("GET", "/api/ledger?name=" + name).json().get("items");
        assertThat(rows.get(1).get("takesBack")).containsExactly(rows.get(0).get("id"));
        assertThat(rows.get(3).get("takesBack")).containsExactly(rows.get(2).get("id"));
        rig.advance(days(60));
        assertThat(atRegistry().statuses()).isEmpty();
    }

    @Test
    void onlyTheSponsorRestores() {
        deleted();
        beta.expect(2201, request());
        alpha.expect(1000, request());
        beta.expect(2201, report());
        assertThat(redemptions()).containsExactly("pendingRestore");
    }

    @Test
    void aRestoreNeedsADeletedDomain() {
        alpha.expect(2303, request());
        registry.addDomain(name, "alpha");
        alpha.expect(2304, request());
        alpha.expect(2304, report());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "<domain:add/>",
                "<domain:rem/>",
                "<domain:chg> </domain:chg>",
                "<domain:add/><domain:rem/><domain:chg/>"
            })
    void emptyPartsAreOptional(String parts) {
        deleted();
        String frame = request()
                .replaceFirst("(?s)</domain:name>.*</domain:update>", "</domain:name>" + parts + "</domain:update>");
        assertThat(frame).contains("</domain:name>" + parts + "</domain:update>");
        alpha.expect(1000, frame);
    }

    @Test
    void aRestoreTakesNoOtherChange() {
        deleted();
        String restore = RgpXml.restoreRequest();
        alpha.expect(2306, Commands.update(new DomainEdit(name).addStatus(LOCK), restore));
        alpha.expect(2306, Commands.update(new DomainEdit(name).removeStatus(HOLD), restore));
        alpha.expect(2306, Commands.update(new DomainEdit(name).registrant("holder2"), restore));
        alpha.expect(
                2306,
                Commands.update(
                        name, restore, Commands.element("secDNS", "update").toString()));
        assertThat(redemptions()).containsExactly("redemptionPeriod");
    }

    @Test
    void aRequestTakesNoReport() {
        deleted();
        alpha.expect(2306, reportOf(FIELDS).replace("op='report'", "op='request'"));
        alpha.expect(2001, reportOf(FIELDS).replace(" op='report'", ""));
        assertThat(redemptions()).containsExactly("redemptionPeriod");
    }

    @Test
    void aReportNeedsItsFieldsAndBothStatements() {
        deleted();
        alpha.expect(1000, request());
        alpha.expect(2003, request().replace("\"request\"", "\"report\""));
        alpha.expect(2003, reportOf(FIELDS.replace("<rgp:statement>one</rgp:statement>", "")));
        alpha.expect(2003, reportOf(FIELDS.replace(">one<", "> <")));
        alpha.expect(2001, reportOf(FIELDS.replace("<rgp:resReason>why</rgp:resReason>", "")));
        assertThat(reports("resReason")).isEmpty();
        assertThat(atRegistry().statusValues()).containsExactly(HOLD);
    }

    @Test
    void datesAreCheckedAndKeptInUtc() {
        deleted();
        alpha.expect(1000, request());
        alpha.expect(2001, reportOf(FIELDS.replace("01T00:00:00.0Z", "01t00:00:00z")));
        alpha.expect(2001, reportOf(FIELDS.replace("01T00:00:00.0Z", "01")));
        alpha.expect(1000, reportOf(FIELDS));
        assertThat(reports("resTime")).singleElement().asString().matches("2030-01-02T00:00:00(\\.0+)?Z");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "  Zoë 漢字 😀\n  two lines ",
                "a &amp; b <i>c</i> <b k=\"&quot;\">d<br/></b> e",
                "<w:whois xmlns:w=\"urn:example:whois\">\n <w:line n=\"1\">x</w:line>\n</w:whois>",
                "<d:info xmlns:d=\"urn:ietf:params:xml:ns:domain-1.0\"><d:nonsense/></d:info>",
                "<l:create xmlns:l=\"urn:ietf:params:xml:ns:launch-1.0\">quoted</l:create>"
            })
    void mixedContentIsKeptWhole(String content) {
        deleted();
        alpha.expect(1000, request());
        String fields =
                FIELDS.replace("before", content).replace("why", content) + "<rgp:other>" + content + "</rgp:other>";
        alpha.expect(1000, reportOf(fields).replace("<rgp:report>", "<rgp:report xmlns=''>"));
        for (String field : List.of("preData", "resReason", "other")) {
            assertThat(reports(field)).containsExactly(content);
        }
    }

    @Test
    void theDraftsSpellingsAreStoredUnderTheRfcsNames() {
        deleted();
        alpha.expect(1000, request());
        alpha.expect(1000, reportOf(FIELDS.replace("Data>", "Whois>")));
        assertThat(reports("preData")).containsExactly("before");
        assertThat(reports("postData")).containsExactly("after");
    }

    @Test
    void aReportCanBeCorrectedUntilItsWindowEnds() {
        deleted();
        restore();
        alpha.expect(1000, Commands.update(new DomainEdit(name).addStatus(HOLD)));
        rig.advance(days(7).minus(MOMENT));
        alpha.expect(1000, report("Registrar error"));
        rig.advance(MOMENT);
        alpha.expect(2304, report("Too late"));
        assertThat(reports("resReason")).containsExactlyInAnyOrder("Registrant error", "Registrar error");
        assertThat(ledger()).containsExactly("restore");
        assertThat(atRegistry().statusValues()).containsExactly(HOLD);
    }

    @Test
    void aLaterSponsorOrDomainCannotCorrectTheReport() {
        deleted();
        restore();
        registry.changeDomain(name, domain -> domain.withSponsor("beta"));
        beta.expect(2304, report("Not mine"));
        registry.addDomain(name, "alpha");
        alpha.expect(2304, report("Another domain"));
        assertThat(reports("resReason")).hasSize(1);
    }

    @Test
    void aReportByTheAdminApiHasTheSameEffect() {
        deleted(LOCK);
        assertThat(post("[\"one\", \"two\"]")).isEqualTo(409);
        alpha.expect(1000, request());
        assertThat(post("[\"one\"]")).isEqualTo(400);
        assertThat(post("[\"one\", \"two\"]")).isEqualTo(202);
        assertThat(atRegistry().statusValues()).containsExactly(LOCK);
        assertThat(post("[\"one\", \"corrected\"]")).isEqualTo(202);
        assertThat(reports("resReason")).containsExactly("By fax", "By fax");
        assertThat(ledger()).containsExactly("restore");
    }

    private int post(String statements) {
        String json = """
                {"name": "%s", "preData": "a", "postData": "b", "delTime": "%s", "resTime": "%s", "resReason": "By fax", "statement": %s}
                """.formatted(name.toUpperCase(Locale.ROOT), now(), now(), statements);
        int status = rig.api("POST", "/api/restore-reports", json).status();
        rig.catchUp();
        return status;
    }

    private String reportOf(String fields) {
        return Commands.update(
                name,
                "<rgp:update xmlns:rgp='urn:ietf:params:xml:ns:rgp-1.0'><rgp:restore op='report'><rgp:report>" + fields
                        + "</rgp:report></rgp:restore></rgp:update>");
    }
}
