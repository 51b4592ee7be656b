package org.launchgate.sandbox.registry;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.launchgate.sandbox.registry.RegistryDomain.Transfer;

/** What time does to domains. It is worked out whenever they are looked at, as of the moment when it fell due. */
final class Housekeeping {
    private final Books books;
    private final Voice voice;
    private final Transfers transfers;

    Housekeeping(Books books, Voice voice) {
        this.books = books;
        this.voice = voice;
        transfers = new Transfers(books, voice);
    }

    void catchUp() {
        Instant now = books.now();
        List<RegistryDomain> due;
        do {
            due = books.domains.values().stream()
                    .filter(domain -> !domain.expires().isAfter(now) || transferDue(domain, now) != null)
                    .toList();
            due.forEach(domain -> step(domain, now));
        } while (!due.isEmpty());
    }

    private void step(RegistryDomain domain, Instant now) {
        Instant expiry = domain.expires();
        Transfer transfer = transferDue(domain, now);
        if (transfer != null && !transfer.acted().isAfter(expiry)) {
            transfers.approveUnanswered(domain, transfer);
        } else if (voice.has(Quirk.DROPS_EXPIRED)) {
            books.save(domain, "expire", domain.sponsor(), expiry);
            books.domains.remove(domain.name());
        } else {
            books.save(domain.withExpires(Periods.add(expiry, Periods.YEAR)), "autoRenew", domain.sponsor(), expiry);
        }
    }

    private static @Nullable Transfer transferDue(RegistryDomain domain, Instant now) {
        Transfer transfer = domain.transfer();
        return transfer != null && transfer.pending() && !transfer.acted().isAfter(now) ? transfer : null;
    }
}
