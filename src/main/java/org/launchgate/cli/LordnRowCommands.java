package org.launchgate.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The subcommands of {@code launchgate lordn} that change one row. */
final class LordnRowCommands {
    private LordnRowCommands() {}

    abstract static class OnRow extends LordnCommand.Subcommand {
        @Parameters(paramLabel = "ROW", description = "The row's id, from `lordn rows`.")
        long id;

        void post(String verb, Object body) {
            JsonNode row = client().post(AdminClient.Route.of("lordn-rows", Long.toString(id), verb), body)
                    .accepted()
                    .json();
            say("Row " + id + " is " + row.path("state").asText() + ": "
                    + row.path(row.hasNonNull("problem") ? "problem" : "line").asText());
        }
    }

    @Command(name = "correct", description = "Changes what a row reports. Times are written as 2027-01-31T12:00:00Z.")
    static final class Correct extends OnRow {
        @Option(names = "--roid", paramLabel = "ROID")
        @Nullable
        String roid;

        @Option(names = "--proof-id", paramLabel = "ID", description = "The signed mark's id, or the notice's.")
        @Nullable
        String proofId;

        @Option(
                names = "--iana-id",
                paramLabel = "NUMBER",
                description = "For this row, in place of the registrar's configured one.")
        @Nullable
        Integer ianaId;

        @Option(names = "--registered", paramLabel = "TIME")
        @Nullable
        String registered;

        @Option(names = "--notice-accepted", paramLabel = "TIME")
        @Nullable
        String noticeAccepted;

        @Option(names = "--applied", paramLabel = "TIME")
        @Nullable
        String applied;

        @Override
        void run() {
            Map<String, @Nullable Object> fields = new HashMap<>();
            fields.put("roid", roid);
            fields.put("proofId", proofId);
            fields.put("ianaId", ianaId);
            fields.put("registered", registered);
            fields.put("noticeAccepted", noticeAccepted);
            fields.put("applied", applied);
            post("correct", fields);
        }
    }

    @Command(name = "withhold", description = "Leaves a row out of every file and warning, until it is released.")
    static final class Withhold extends OnRow {
        @Option(names = "--reason", paramLabel = "TEXT", required = true)
        String reason = "";

        @Override
        void run() {
            post("withhold", Map.of("reason", reason));
        }
    }

    @Command(name = "release", description = "Lets a withheld row go again.")
    static final class Release extends OnRow {
        @Override
        void run() {
            post("release", Map.of());
        }
    }
}
