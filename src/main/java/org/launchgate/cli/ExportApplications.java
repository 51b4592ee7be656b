package org.launchgate.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code launchgate applications export}. */
@Command(name = "export", description = "Writes applications as CSV, which can be edited and applied.")
final class ExportApplications extends ApplicationsCommand.Subcommand {
    static final List<String> COLUMNS = List.of(
            "id",
            "name",
            "unicodeName",
            "zone",
            "phase",
            "kind",
            "registrar",
            "status",
            "statusName",
            "reason",
            "allocationError",
            "created");

    /** Tells a spreadsheet that the file is UTF-8. */
    private static final String BOM = Character.toString(0xFEFF);

    @Mixin
    ApplicationFilters filters = new ApplicationFilters();

    @Mixin
    ExportTarget target = new ExportTarget();

    @Override
    void run() {
        StringWriter csv = new StringWriter();
        Format.CSV.print(new PrintWriter(csv), COLUMNS, filters.fetch(parent.access));
        target.write(out(), BOM, csv.toString());
    }
}
