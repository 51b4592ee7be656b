package org.launchgate.grace;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.launchgate.backend.Call;
import org.launchgate.backend.Registry;
import org.launchgate.epp.DomainInfo;
import org.launchgate.epp.Refusal;
import org.launchgate.epp.Response;
import org.launchgate.epp.ResultCode;
import org.launchgate.names.DomainName;
import org.launchgate.outbox.Workshop;
import org.launchgate.store.GracePeriod;
import org.launchgate.store.KnownDomain;
import org.launchgate.store.LedgerEntry;
import org.launchgate.store.Redemption;
import org.launchgate.store.Tables;
import org.launchgate.store.Work;
import org.launchgate.store.ZonedName;
import org.launchgate.zone.Zone;

/** Keeps the store's picture of a domain up to date with what the registry shows. Callers hold the name's lock. */
public final class Sightings {
    private final Workshop shop;

    public Sightings(Workshop shop) {
        this.shop = shop;
    }

    public Periods periods(ZonedName name, Instant now) {
        return new Periods(shop.zones().require(name.name()).settings().grace(), now);
    }

    public KnownDomain record(ZonedName name, DomainInfo info, Instant now) {
        KnownDomain known =
                shop.store().read(tables -> tables.domains().find(name.name())).orElse(null);
        KnownDomain seen = periods(name, now).seen(known, name, info);
        if (!seen.equals(known)) {
            shop.store().change(tables -> {
                tables.domains().put(seen);
                tables.redemptions()
                        .find(info.roid())
                        .filter(held -> held.concerns(info))
                        .ifPresent(held -> creditRenewal(tables, held, info, now));
            });
        }
        return seen;
    }

    /** The registry does not know that the name is deleted, so it renews it; the sponsor does not pay for that. */
    private static void creditRenewal(Tables tables, Redemption held, DomainInfo info, Instant now) {
        Instant before = held.expires();
        Instant after = info.expires();
        if (before != null
                && after != null
                && Periods.extended(before, after)
                && tables.redemptions().advanceExpiry(held.roid(), after)
                && Periods.dueForRenewal(before, now)) {
            tables.ledger()
                    .add(new LedgerEntry(
                            0,
                            now,
                            held.registrar(),
                            held.name(),
                            held.roid(),
                            LedgerEntry.Event.AUTO_RENEW_CREDIT,
                            Periods.years(before, after),
                            List.of()));
        }
    }

    /** The delete that is held for the domain that now bears the name. Asks the registry only if there may be one. */
    Optional<Redemption> held(DomainName name, Registry registry) {
        List<Redemption> candidates =
                shop.store().read(tables -> tables.redemptions().of(name));
        if (candidates.isEmpty()) {
            return Optional.empty();
        }
        Response response = registry.info(name);
        if (response.code() == ResultCode.NOT_FOUND) {
            return Optional.empty();
        }
        Optional<DomainInfo> info = DomainInfo.in(response);
        return candidates.stream()
                .filter(held -> info.map(held::concerns).orElseGet(() -> !supersededWhenLastSeen(held)))
                .findFirst();
    }

    /** Where the registry will not say, the name stays frozen unless it was last seen in other hands. */
    private boolean supersededWhenLastSeen(Redemption held) {
        return shop.store()
                .read(tables -> tables.domains().find(held.name()))
                .filter(known -> !isOf(held, known))
                .isPresent();
    }

    private static boolean isOf(Redemption held, KnownDomain known) {
        return held.roid().equals(known.roid()) && held.registrar().equals(known.sponsor());
    }

    /** Ends a redemption with the domain alive. Its periods were credited at the delete, so none goes on. */
    static void release(Tables tables, Redemption held) {
        tables.redemptions().delete(held.roid());
        tables.domains()
                .find(held.name())
                .filter(known -> isOf(held, known))
                .ifPresent(known -> tables.domains().put(known.withPeriods(List.of())));
    }

    /** Runs a sponsor's change under the lock, with a fresh info; where the registry has its own grace periods, relays it. */
    Response change(Call call, BiFunction<ZonedName, DomainInfo, Response> action) {
        Zone zone = shop.zones().require(call.name());
        ZonedName name = zone.place(call.name());
        return shop.change(name, call, () -> {
            if (!zone.settings().gatewayRgp()) {
                return call.relay();
            }
            requireNotHeld(name.name(), call);
            return action.apply(name, call.registry().require(name.name()));
        });
    }

    /** Refuses a change that only the sponsor could make, to a name that is held. */
    void requireNotHeld(DomainName name, Call call) {
        held(name, call.registry()).ifPresent(held -> {
            throw (held.registrar().equals(call.registrar()) ? Refusal.IN_REDEMPTION : Refusal.NOT_SPONSOR)
                    .because(name);
        });
    }

    static void credit(Tables tables, Work work, String roid, List<GracePeriod> periods, Instant now) {
        for (GracePeriod period : periods) {
            tables.ledger()
                    .add(new LedgerEntry(
                            0,
                            now,
                            work.registrar(),
                            work.name().name(),
                            roid,
                            LedgerEntry.Event.creditFor(period.status()),
                            period.years(),
                            List.of()));
        }
    }
}
