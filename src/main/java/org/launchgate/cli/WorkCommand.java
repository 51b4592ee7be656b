package org.launchgate.cli;

import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** {@code launchgate work}, which lists it unless a subcommand is given. */
@Command(
        name = "work",
        description = "Lists the changes that the gateway still owes the registry.",
        subcommands = {WorkCommand.Retry.class, WorkCommand.Cancel.class})
public final class WorkCommand extends OperatorCommand {
    private static final List<String> COLUMNS =
            List.of("id", "kind", "name", "registrar", "stage", "state", "tries", "note");

    @Mixin
    AdminAccess access = new AdminAccess();

    @Mixin
    NameOptions names = new NameOptions();

    @Option(names = "--parked", description = "Only work that waits for the operator.")
    boolean parked;

    @Mixin
    FormatOption output = new FormatOption();

    @Override
    void run() {
        output.format.print(
                out(), COLUMNS, access.client().all(names.list("work").with("parked", parked ? true : null), null));
    }

    abstract static class Operation extends OperatorCommand {
        @ParentCommand
        @SuppressWarnings("NullAway.Init") // picocli sets it
        WorkCommand parent;

        @Parameters(paramLabel = "ID", description = "The work's id.")
        long id;

        void post(String verb) {
            parent.access
                    .client()
                    .post(AdminClient.Route.of("work", Long.toString(id), verb), Map.of())
                    .accepted();
        }
    }

    @Command(name = "retry", description = "Looks at the registry again now, and goes on from what it shows.")
    static final class Retry extends Operation {
        @Override
        void run() {
            post("retry");
            say("Work " + id + " is due again.");
        }
    }

    @Command(name = "cancel", description = "Gives the work up, and leaves the registry as it is.")
    static final class Cancel extends Operation {
        @Override
        void run() {
            post("cancel");
            say("Work " + id + " is cancelled.");
        }
    }
}
