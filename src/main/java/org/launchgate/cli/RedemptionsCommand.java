package org.launchgate.cli;

import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code launchgate redemptions}. */
@Command(name = "redemptions", description = "Lists the names in redemption, pending restore or pending delete.")
public final class RedemptionsCommand extends OperatorCommand {
    private static final List<String> COLUMNS =
            List.of("name", "roid", "registrar", "status", "deleted", "redemptionEnds", "restoreDeadline", "purgeAt");

    @Mixin
    AdminAccess access = new AdminAccess();

    @Mixin
    NameOptions names = new NameOptions();

    @Option(names = "--zone", paramLabel = "ZONE", description = "Only this zone.")
    @Nullable
    String zone;

    @Mixin
    FormatOption output = new FormatOption();

    @Override
    void run() {
        output.format.print(
                out(), COLUMNS, access.client().all(names.list("redemptions").with("zone", zone), null));
    }
}
