package org.launchgate.store;

import java.time.Instant;
import org.launchgate.canonical.RestoreReport;
import org.launchgate.names.DomainName;
import org.launchgate.names.RegistrarId;

/** A restore report, or a correction of one, as it was received. */
public record FiledReport(
        String roid,
        DomainName name,
        RegistrarId registrar,
        Instant received,
        Instant correctableUntil,
        RestoreReport report) {}
