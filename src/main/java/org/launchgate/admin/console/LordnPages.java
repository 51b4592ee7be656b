package org.launchgate.admin.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.util.Map;
import org.launchgate.admin.LordnActions;
import org.launchgate.admin.LordnFileItem;
import org.launchgate.admin.Query;
import org.launchgate.lordn.LordnReports;
import org.launchgate.lordn.LordnStatus;
import org.launchgate.lordn.QueuedRow;
import org.launchgate.names.Words;
import org.launchgate.outbox.OperatorException;
import org.launchgate.store.LordnStream;
import org.launchgate.store.Page;

/** The state of the LORDN reports, and the operator's part in them. */
record LordnPages(LordnActions lordn) {
    void status(Visit visit) {
        Page<LordnFileItem> files = lordn.files(Visit.window(visit.query("cursor")));
        visit.show(
                "lordn",
                Map.of(
                        "streams",
                        lordn.reports().status(),
                        "files",
                        files.items(),
                        "pager",
                        visit.pager(files.next())));
    }

    void rows(Visit visit) {
        Query query = visit.query("state", "cursor");
        LordnStream stream = stream(visit);
        Page<QueuedRow> rows = lordn.rows(stream, query.text("state"), Visit.window(query));
        LordnStatus status = lordn.reports().status().stream()
                .filter(each -> each.stream().equals(stream))
                .findFirst()
                .orElseThrow(() -> OperatorException.notFound("zone " + stream.zone()));
        visit.show(
                "lordnRows",
                Map.of(
                        "status",
                        status,
                        "state",
                        requireNonNullElse(query.text("state"), ""),
                        "rows",
                        rows.items(),
                        "pager",
                        visit.pager(rows.next())));
    }

    void file(Visit visit) {
        Page<LordnReports.JudgedLine> lines = lordn.lines(visit.id(), Visit.window(visit.query("cursor")));
        visit.show("lordnFile", Map.of("id", visit.id(), "lines", lines.items(), "pager", visit.pager(lines.next())));
    }

    void upload(Visit visit) {
        LordnStream stream = stream(visit);
        visit.done(Show.sentence(lordn.upload(visit.actor(), stream).summary()) + ".", Show.link(stream));
    }

    void export(Visit visit) {
        LordnStream stream = stream(visit);
        byte[] file = lordn.export(visit.actor(), stream).getBytes(UTF_8);
        visit.context()
                .header(
                        "Content-Disposition",
                        "attachment; filename=\"lordn-" + stream.zone() + "-" + Words.of(stream.kind()) + ".csv\"")
                .contentType("text/csv; charset=utf-8")
                .result(file);
    }

    void log(Visit visit) {
        LordnStream stream = stream(visit);
        visit.done(
                Show.sentence(lordn.recordLog(
                                        visit.actor(),
                                        stream,
                                        visit.field("log").strip())
                                .summary()) + ".",
                Show.link(stream));
    }

    void withhold(Visit visit) {
        String back = Show.link(stream(visit));
        visit.done(
                "The row of "
                        + lordn.withhold(visit.actor(), visit.id(), visit.field("reason"))
                                .name() + " is withheld.",
                back);
    }

    void release(Visit visit) {
        String back = Show.link(stream(visit));
        visit.done("The row of " + lordn.release(visit.actor(), visit.id()).name() + " is released.", back);
    }

    private LordnStream stream(Visit visit) {
        return lordn.reports().stream(visit.path("zone"), visit.path("kind"));
    }
}
