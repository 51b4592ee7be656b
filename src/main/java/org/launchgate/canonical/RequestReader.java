package org.launchgate.canonical;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.launchgate.config.ValidatorSettings;
import org.launchgate.epp.Epp;
import org.launchgate.epp.Refusal;
import org.launchgate.epp.RefusedException;
import org.launchgate.xml.Element;
import org.launchgate.xml.XmlException;
import org.launchgate.xml.XmlTime;
import org.launchgate.xml.XmlWriter;

/** Binds what a {@code request.xsl} made, once it has passed {@code canonical.xsd}, to records. */
public final class RequestReader {
    private RequestReader() {}

    /** @param original the dialect's element, from which inline signed marks are taken untouched */
    public static Request read(Element request, Element original) {
        PhaseRef phase = request.child("phase").map(RequestReader::phase).orElse(null);
        return switch (request.name()) {
            case "claimsCheck" -> new Request.ClaimsCheck(phase, false);
            case "trademarkCheck" -> new Request.ClaimsCheck(null, true);
            case "availabilityCheck" -> new Request.AvailabilityCheck(phase, false);
            case "stateCheck" -> new Request.AvailabilityCheck(null, true);
            case "create" -> create(request, phase, original);
            case "info" -> new Request.Info(phase, request.token("applicationId"), request.flag("includeMarks"));
            case "update", "delete" ->
                new Request.Amend(
                        request.name(), phase, request.required("applicationId").token());
            case "restoreRequest", "restoreReport" ->
                new Request.Restore(
                        request.name().equals("restoreReport"),
                        request.child("report").map(RequestReader::report).orElse(null));
            case "refusal" -> throw refusal(request);
            default -> throw new IllegalStateException("request.xsl made " + request + ", which is no request");
        };
    }

    public static RefusedException refusal(Element refusal) {
        return new RefusedException(
                Integer.parseInt(requireNonNull(refusal.attribute("code"))), refusal.token(), "stylesheet");
    }

    private static PhaseRef phase(Element phase) {
        String type = phase.attribute("type");
        return type == null
                ? new PhaseRef.ById(String.valueOf(phase.attribute("id")))
                : new PhaseRef.ByType(type, phase.attribute("name"));
    }

    private static Request create(Element create, @Nullable PhaseRef phase, Element original) {
        // A copy through XSLT gains namespace declarations, and a signature can cover those.
        Iterator<Element> inline = original.find(element -> element.is(Epp.SIGNED_MARK, "signedMark"))
                .iterator();
        List<Proof> proofs = new ArrayList<>();
        for (Element part : create.children()) {
            switch (part.name()) {
                case "inlineSignedMark" -> proofs.add(new Proof.Signed(XmlWriter.fragment(inline.next()), null));
                case "encodedSignedMark" ->
                    proofs.add(new Proof.Signed(part.text(), requireNonNullElse(part.attribute("encoding"), "base64")));
                case "code" ->
                    proofs.add(new Proof.Code(
                            part.required("value").token(),
                            part.attribute("validator"),
                            part.child("mark").map(RequestReader::mark).orElse(null)));
                case "mark" -> proofs.add(new Proof.BareMark(mark(part)));
                case "claim" -> proofs.add(claim(part));
                default -> {}
            }
        }
        List<Notice> notices =
                create.children("notice").stream().map(RequestReader::notice).toList();
        return new Request.Create(phase, create.attribute("type"), proofs, notices, text(create, "applicationInfo"));
    }

    private static String mark(Element wrapper) {
        return XmlWriter.fragment(wrapper.children().get(0));
    }

    private static Proof.Claim claim(Element claim) {
        return new Proof.Claim(
                claim.flag("preValidated"),
                claim.token("issuer"),
                text(claim, "name"),
                text(claim, "number"),
                text(claim, "type"),
                text(claim, "entitlement"),
                claim.token("registered"),
                claim.token("expires"),
                claim.token("country"),
                text(claim, "region"),
                text(claim, "code"));
    }

    private static Notice notice(Element notice) {
        return new Notice(
                notice.required("id").token(),
                requireNonNullElse(notice.attribute("validator"), ValidatorSettings.TMCH),
                time(notice, "notAfter"),
                time(notice, "accepted"));
    }

    private static RestoreReport report(Element report) {
        return new RestoreReport(
                XmlWriter.content(report.required("preData")),
                XmlWriter.content(report.required("postData")),
                time(report, "delTime"),
                time(report, "resTime"),
                XmlWriter.content(report.required("resReason")),
                report.children("statement").stream().map(XmlWriter::content).toList(),
                report.child("other").map(XmlWriter::content).orElse(null));
    }

    private static @Nullable String text(Element parent, String name) {
        return parent.child(name).map(child -> child.text().trim()).orElse(null);
    }

    private static Instant time(Element parent, String name) {
        try {
            return XmlTime.parse(parent.required(name).token());
        } catch (XmlException e) {
            throw Refusal.BAD_VALUE.because(String.valueOf(e.getMessage()));
        }
    }
}
