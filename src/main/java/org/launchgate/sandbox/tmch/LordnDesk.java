package org.launchgate.sandbox.tmch;

import java.time.Clock;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Takes LORDN files, and writes their logs. A file's transaction id is its place among the uploads, from 1. */
final class LordnDesk {
    private static final int OK_BUT_UNRECORDED = 2001;
    private static final int REPEATED_ROW = 3602;
    private static final int REPORTED_BEFORE = 3603;

    private final TestClearinghouse clearinghouse;
    private final Clock clock;
    private final List<Upload> uploads = new ArrayList<>();
    private final Set<String> recorded = new HashSet<>();
    private final Map<String, Integer> forcedCodes = new HashMap<>();

    LordnDesk(TestClearinghouse clearinghouse, Clock clock) {
        this.clearinghouse = clearinghouse;
        this.clock = clock;
    }

    /**
     * A file with the creation time of an earlier one is taken for that one, and not read again.
     *
     * @return the transaction id
     * @throws IllegalArgumentException if the first two lines are wrong
     */
    synchronized int receive(String zone, String kind, String file) {
        LordnRules rules = new LordnRules(clearinghouse, zone, kind.equals("sunrise"), clock.instant());
        List<String> lines = file.lines().toList();
        Instant created = creationTime(lines, rules.header());
        for (int i = 0; i < uploads.size(); i++) {
            Upload earlier = uploads.get(i);
            if (earlier.zone().equals(zone)
                    && earlier.kind().equals(kind)
                    && earlier.created().equals(created)) {
                return i + 1;
            }
        }
        Upload upload = new Upload(zone, kind, created, file, judge(rules, lines.subList(2, lines.size())));
        if (upload.accepted()) {
            upload.rows().forEach(row -> recorded.add(row.roid()));
        }
        uploads.add(upload);
        return uploads.size();
    }

    private static Instant creationTime(List<String> lines, String header) {
        if (lines.size() < 2 || !lines.get(1).equals(header)) {
            throw new IllegalArgumentException("line 2 must be " + header);
        }
        List<String> first = fields(lines.get(0));
        String rows = String.valueOf(lines.size() - 2);
        if (first.size() != 3 || !first.get(0).equals("1") || !first.get(2).equals(rows)) {
            throw new IllegalArgumentException("line 1 must be 1,<creation time>," + rows);
        }
        try {
            return Instant.parse(first.get(1));
        } catch (DateTimeException e) {
            throw new IllegalArgumentException("line 1 has no creation time", e);
        }
    }

    private List<Upload.Row> judge(LordnRules rules, List<String> lines) {
        List<Upload.Row> rows = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        for (String line : lines) {
            List<String> fields = fields(line);
            String roid = fields.get(0);
            int repeat = !seen.add(roid) ? REPEATED_ROW : recorded.contains(roid) ? REPORTED_BEFORE : LordnRules.OK;
            rows.add(new Upload.Row(fields, forcedCodes.getOrDefault(roid, Math.max(repeat, rules.judge(fields)))));
        }
        if (rows.stream().anyMatch(Upload.Row::isError)) {
            rows.replaceAll(row -> row.code() == LordnRules.OK ? new Upload.Row(row.fields(), OK_BUT_UNRECORDED) : row);
        }
        return List.copyOf(rows);
    }

    private static List<String> fields(String line) {
        return List.of(line.split(",", -1));
    }

    synchronized Optional<String> log(String zone, String kind, int transaction) {
        if (transaction < 1 || transaction > uploads.size()) {
            return Optional.empty();
        }
        return Optional.of(uploads.get(transaction - 1))
                .filter(upload -> upload.zone().equals(zone) && upload.kind().equals(kind))
                .map(upload -> log(upload, transaction));
    }

    private String log(Upload upload, int transaction) {
        String first = String.join(
                ",",
                "1",
                clock.instant().toString(),
                upload.created().toString(),
                "sandbox" + transaction,
                upload.accepted() ? "accepted" : "rejected",
                upload.rows().stream().anyMatch(Upload.Row::isWarning) ? "warnings-present" : "no-warnings",
                String.valueOf(upload.rows().size()));
        return upload.rows().stream()
                .map(row -> row.roid() + "," + row.code() + "\n")
                .collect(Collectors.joining("", first + "\nroid,result-code\n", ""));
    }

    synchronized List<Upload> uploads() {
        return List.copyOf(uploads);
    }

    synchronized void fail(String roid, int code) {
        forcedCodes.put(roid, code);
    }

    synchronized void clear(String roid) {
        forcedCodes.remove(roid);
    }
}
