package org.launchgate.admin.console;

import java.util.Comparator;
import java.util.HexFormat;
import java.util.Map;
import org.launchgate.admin.OperatorActions;
import org.launchgate.outbox.OperatorException;
import org.launchgate.admin.Query;
import org.launchgate.launch.Settlement;
import org.launchgate.admin.SettlementReport;
import java.util.stream.Stream;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;

/** Settles a phase, and only as its preview showed. */
record SettlePages(OperatorActions actions) {
    void preview(Visit visit) {
        Query query = visit.query("zone", "phase", "cursor");
        String zone = requireNonNullElse(query.ascii("zone"), "");
        String phase = requireNonNullElse(query.text("phase"), "");
        SettlementReport report = actions.previewSettlement(zone, phase);
        long skipped = requireNonNullElse(query.window().cursor(), 0L);
        long shown = skipped + Visit.PAGE_SIZE;
        visit.show("settle", Map.of(
                "zone", zone,
                "phase", phase,
                "report", report,
                "plan", digest(report),
                "steps", ordered(report).skip(skipped).limit(Visit.PAGE_SIZE).toList(),
                "pager", visit.pager(shown < report.names().size() ? String.valueOf(shown) : null)));
    }

    void settle(Visit visit) {
        String zone = visit.field("zone");
        String phase = visit.field("phase");
        if (!digest(actions.previewSettlement(zone, phase)).equals(visit.field("plan"))) {
            throw OperatorException.conflict("the applications have changed since the preview, so nothing was done; look at it again");
        }
        visit.done("Phase " + phase + " is settled: " + actions.settle(visit.actor(), zone, phase).summary() + ".", "/console");
    }

    private static Stream<Settlement.Step> ordered(SettlementReport report) {
        return report.names().stream().sorted(Comparator.comparing(Settlement.Step::action).thenComparing(step -> step.name().ascii()));
    }

    private static String digest(SettlementReport report) {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            ordered(report).forEach(step -> digest.update((step.name() + " " + step.action() + " " + step.applications() + "\n").getBytes(UTF_8)));
            return HexFormat.of().formatHex(digest.digest());
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JRE has SHA-256", e);
        }
    }
}
