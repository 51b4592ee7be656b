package org.launchgate.admin;

import java.util.ArrayList;
import org.launchgate.names.DomainName;
import org.launchgate.epp.Epp;
import org.launchgate.store.FiledReport;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.launchgate.names.RegistrarId;
import org.launchgate.canonical.RestoreReport;
import org.launchgate.xml.XmlReader;
import org.launchgate.xml.XmlWriter;

/**
 * A restore report, under RFC 3915's names.
 *
 * @param markup the fields that hold XML, because the registrar put elements in them; the others are plain text
 */
public record ReportItem(
        DomainName name,
        String roid,
        RegistrarId registrar,
        Instant received,
        Instant correctableUntil,
        String preData,
        String postData,
        Instant delTime,
        Instant resTime,
        String resReason,
        List<String> statement,
        @Nullable String other,
        List<String> markup) {

    static ReportItem of(FiledReport filed) {
        RestoreReport report = filed.report();
        List<String> markup = new ArrayList<>();
        String other = report.other();
        return new ReportItem(
                filed.name(),
                filed.roid(),
                filed.registrar(),
                filed.received(),
                filed.correctableUntil(),
                shown("preData", List.of(report.preData()), markup).get(0),
                shown("postData", List.of(report.postData()), markup).get(0),
                report.delTime(),
                report.resTime(),
                shown("resReason", List.of(report.resReason()), markup).get(0),
                shown("statement", report.statements(), markup),
                other == null ? null : shown("other", List.of(other), markup).get(0),
                markup);
    }

    /** A report in plain text as the store keeps it, with each field as XML content. */
    static RestoreReport stored(RestoreReport plain) {
        String other = plain.other();
        return new RestoreReport(
                xml("preData", plain.preData()),
                xml("postData", plain.postData()),
                plain.delTime(),
                plain.resTime(),
                xml("resReason", plain.resReason()),
                plain.statements().stream().map(statement -> xml("statement", statement)).toList(),
                other == null ? null : xml("other", other));
    }

    private static List<String> shown(String field, List<String> contents, List<String> markup) {
        if (contents.stream().anyMatch(xml -> xml.contains("<"))) {
            markup.add(field);
            return contents;
        }
        return contents.stream().map(xml -> XmlReader.read("<text>" + xml + "</text>").text()).toList();
    }

    private static String xml(String field, String text) {
        return XmlWriter.content(Epp.DOMAIN.text(field, PlainText.require(field, text)));
    }
}
