package org.launchgate.grace;

import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.launchgate.canonical.GraceStatus;
import org.launchgate.config.GraceLengths;
import org.launchgate.epp.DomainInfo;
import org.launchgate.names.RegistrarId;
import org.launchgate.store.GracePeriod;
import org.launchgate.store.KnownDomain;
import org.launchgate.store.ZonedName;

/** Works out a domain's grace periods from what was last seen of it and what the registry says now. */
public record Periods(GraceLengths lengths, Instant now) {
    /** How far the registry's clock may be from ours. */
    private static final Duration SKEW = Duration.ofMinutes(5);

    /** Registries renew in nightly batches, some ahead of the hour; exports round to the day. */
    private static final Duration DAY = Duration.ofDays(1);

    /** A domain that the gateway has not seen before: its dates alone tell its periods. */
    public KnownDomain first(
            ZonedName name,
            @Nullable String roid,
            RegistrarId sponsor,
            @Nullable Instant created,
            @Nullable Instant expires,
            @Nullable Instant transferred) {
        List<GracePeriod> periods = new ArrayList<>();
        if (transferred != null && (created == null || transferred.isAfter(created))) {
            start(periods, GraceStatus.TRANSFER_PERIOD, transferred, lengths.transfer(), 1);
        } else if (created != null) {
            start(periods, GraceStatus.ADD_PERIOD, created, lengths.add(), years(created, expires));
        }
        return new KnownDomain(name, roid, sponsor, created, expires, transferred, now, periods);
    }

    /** A domain that was created through the gateway at {@code at}, by the gateway's clock. */
    public KnownDomain created(
            ZonedName name,
            @Nullable String roid,
            RegistrarId sponsor,
            Instant at,
            @Nullable Instant created,
            @Nullable Instant expires) {
        List<GracePeriod> periods = new ArrayList<>();
        start(periods, GraceStatus.ADD_PERIOD, at, lengths.add(), years(requireNonNullElse(created, at), expires));
        return new KnownDomain(name, roid, sponsor, created, expires, null, now, periods);
    }

    /** Returns {@code known} itself if the info holds nothing new. */
    public KnownDomain seen(@Nullable KnownDomain known, ZonedName name, DomainInfo info) {
        if (known == null
                || !sameDomain(known, info.roid(), info.created())
                || (undated(known) && info.created() != null)) {
            return first(name, info.roid(), info.sponsor(), info.created(), info.expires(), info.transferred());
        }
        List<GracePeriod> periods = new ArrayList<>(known.periods());
        Instant paidUntil = known.expires();
        Instant transferred = known.transferred();
        boolean moved = !known.sponsor().equals(info.sponsor());
        // Some registries give a domain that was never transferred its creation date here.
        Instant shown = !moved && Objects.equals(info.transferred(), info.created()) ? null : info.transferred();
        if (shown != null && (transferred == null || shown.isAfter(transferred.plus(SKEW)))) {
            transferred = shown;
            moved |= shown.isAfter(known.seen());
            periods.removeIf(period -> period.start().isBefore(shown));
            int years = moved ? transferYears(paidUntil, shown, info.expires()) : 1;
            start(periods, GraceStatus.TRANSFER_PERIOD, shown, lengths.transfer(), years);
        } else if (moved) {
            periods.clear();
        }
        if (moved && paidUntil != null) {
            // That year is the transfer's, and no auto-renewal.
            paidUntil = plusYears(paidUntil, 1);
        }
        Instant expires = info.expires() != null ? info.expires() : moved ? paidUntil : known.expires();
        if (paidUntil != null && expires != null) {
            autoRenewal(periods, paidUntil, expires, transferred);
        }
        Instant created = info.created() != null ? info.created() : known.created();
        KnownDomain seen = new KnownDomain(
                name, info.roid(), info.sponsor(), created, expires, transferred, known.seen(), periods);
        return seen.equals(known) ? known : pruned(seen);
    }

    public KnownDomain renewed(KnownDomain known, Instant at, @Nullable Instant expires) {
        List<GracePeriod> periods = new ArrayList<>(known.periods());
        start(
                periods,
                GraceStatus.RENEW_PERIOD,
                at,
                lengths.renew(),
                known.expires() == null ? 1 : years(known.expires(), expires));
        return pruned(new KnownDomain(
                known.name(),
                known.roid(),
                known.sponsor(),
                known.created(),
                expires,
                known.transferred(),
                now,
                periods));
    }

    /** A transfer ends every other period. */
    public KnownDomain transferred(KnownDomain known, RegistrarId gaining, @Nullable Instant expires) {
        List<GracePeriod> periods = new ArrayList<>();
        start(
                periods,
                GraceStatus.TRANSFER_PERIOD,
                now,
                lengths.transfer(),
                transferYears(known.expires(), now, expires));
        return new KnownDomain(known.name(), known.roid(), gaining, known.created(), expires, now, now, periods);
    }

    /** By ROID; failing that, by the day of creation. */
    public static boolean sameDomain(KnownDomain known, @Nullable String roid, @Nullable Instant created) {
        if (known.roid() != null && roid != null) {
            return known.roid().equals(roid);
        }
        return known.created() == null
                || created == null
                || Duration.between(known.created(), created).abs().compareTo(DAY) <= 0;
    }

    /** Whether an expiry has really moved, and is not the same one written more exactly. */
    static boolean extended(Instant before, Instant after) {
        return after.isAfter(before.plus(DAY));
    }

    /** Whether a move of this expiry can be the registry's own doing. */
    static boolean dueForRenewal(Instant expiry, Instant now) {
        return !now.isBefore(expiry.minus(DAY));
    }

    static boolean transferredBetween(DomainInfo info, Instant from, Instant to) {
        Instant at = info.transferred();
        return at != null && at.isAfter(from.plus(SKEW)) && !at.isAfter(to.plus(SKEW));
    }

    /** Leaves out the years that the registry added by itself before the transfer. */
    private static int transferYears(@Nullable Instant lastSeen, Instant at, @Nullable Instant expires) {
        if (lastSeen == null) {
            return 1;
        }
        Instant before = lastSeen;
        while (!before.isAfter(at)) {
            before = plusYears(before, 1);
        }
        return years(before, expires);
    }

    static int years(Instant from, @Nullable Instant to) {
        return to == null
                ? 1
                : Math.max(1, (int) Math.round(Duration.between(from, to).toDays() / 365.25));
    }

    private void autoRenewal(
            List<GracePeriod> periods, Instant paidUntil, Instant expires, @Nullable Instant transferred) {
        if (!extended(paidUntil, expires) || !dueForRenewal(paidUntil, now)) {
            return;
        }
        // After years unseen, only the latest renewal can still be in its period.
        Instant latest = paidUntil;
        while (!plusYears(latest, 1).isAfter(now) && extended(plusYears(latest, 1), expires)) {
            latest = plusYears(latest, 1);
        }
        if (transferred == null || transferred.isBefore(latest)) {
            periods.add(new GracePeriod(
                    GraceStatus.AUTO_RENEW_PERIOD, latest, latest.plus(lengths.autoRenew()), years(latest, expires)));
        }
    }

    /** A date in the future starts nothing: an add period that never ended would make every delete final. */
    private void start(List<GracePeriod> periods, GraceStatus status, Instant start, Duration length, int years) {
        GracePeriod period = new GracePeriod(status, start, start.plus(length), years);
        if (period.runningAt(now) && !length.isZero() && !start.isAfter(now.plus(SKEW))) {
            periods.add(period);
        }
    }

    private KnownDomain pruned(KnownDomain domain) {
        return domain.seenAt(now)
                .withPeriods(domain.periods().stream()
                        .filter(period -> period.runningAt(now))
                        .toList());
    }

    /** Seen only through the eyes of another registrar, to whom the registry shows no dates. */
    private static boolean undated(KnownDomain known) {
        return known.created() == null
                && known.expires() == null
                && known.periods().isEmpty();
    }

    private static Instant plusYears(Instant time, int years) {
        return time.atOffset(ZoneOffset.UTC).plusYears(years).toInstant();
    }
}
