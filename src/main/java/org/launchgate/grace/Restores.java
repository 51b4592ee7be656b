package org.launchgate.grace;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.launchgate.backend.Call;
import org.launchgate.backend.Registry;
import org.launchgate.canonical.Answer;
import org.launchgate.canonical.GraceStatus;
import org.launchgate.canonical.Outcome;
import org.launchgate.canonical.Request;
import org.launchgate.canonical.RestoreReport;
import org.launchgate.epp.Command;
import org.launchgate.epp.DomainInfo;
import org.launchgate.epp.Refusal;
import org.launchgate.epp.RefusedException;
import org.launchgate.epp.ResultCode;
import org.launchgate.names.DomainName;
import org.launchgate.outbox.OperatorException;
import org.launchgate.outbox.Outbox;
import org.launchgate.outbox.TaskHandler;
import org.launchgate.outbox.Workshop;
import org.launchgate.store.FiledReport;
import org.launchgate.store.LedgerEntry;
import org.launchgate.store.Redemption;
import org.launchgate.store.Store;
import org.launchgate.store.Tables;
import org.launchgate.store.Task;
import org.launchgate.store.Work;
import org.launchgate.store.ZonedName;

/** RFC 3915's restore: the request, the report and its corrections. */
public final class Restores implements TaskHandler {
    private final Workshop shop;
    private final Store store;
    private final Outbox outbox;
    private final Sightings sightings;
    private final StatusChange statuses;

    public Restores(Workshop shop, Sightings sightings) {
        this.shop = shop;
        this.store = shop.store();
        this.outbox = shop.outbox();
        this.sightings = sightings;
        this.statuses = new StatusChange(outbox);
    }

    public Outcome restore(Call call, Request.Restore request) {
        requireNothingElse(call.command());
        RestoreReport report = request.report();
        if (!request.reporting() && report != null) {
            throw Refusal.REQUEST_WITH_REPORT.because();
        }
        ZonedName name = shop.zones().place(call.name());
        return store.locked(List.of(name.lock()), () -> {
            // A report may follow one that the registry has not let through yet.
            if (outbox.settle(name, call).stream()
                    .anyMatch(work -> work.name().equals(name) && !(work.task() instanceof Task.Restore))) {
                throw Refusal.UNSETTLED.because(name);
            }
            DomainInfo info = call.registry().require(name.name());
            if (!info.sponsor().equals(call.registrar())) {
                throw Refusal.NOT_SPONSOR.because(name);
            }
            sightings.record(name, info, call.now());
            Redemption held = store.read(tables -> tables.redemptions().find(info.roid()))
                    .filter(found -> found.concerns(info))
                    .orElse(null);
            return request.reporting() ? report(call, name, info, held, report) : request(call, name, held);
        });
    }

    private static void requireNothingElse(Command command) {
        boolean changes = command.domain().children().stream()
                .anyMatch(part -> !part.children().isEmpty());
        if (changes || !command.extensions().isEmpty()) {
            throw Refusal.RESTORE_WITH_CHANGES.because();
        }
    }

    private Outcome request(Call call, ZonedName name, @Nullable Redemption held) {
        if (held == null || held.statusAt(call.now()) != GraceStatus.REDEMPTION_PERIOD) {
            throw Refusal.WRONG_RESTORE_STATE.because(name, "redemptionPeriod");
        }
        store.change(tables ->
                tables.redemptions().updateRestore(held.restoring(call.now().plus(window(name)), false)));
        return Outcome.of(call.answer(ResultCode.OK), new Answer.Grace(true, List.of(GraceStatus.PENDING_RESTORE)));
    }

    private Outcome report(
            Call call, ZonedName name, DomainInfo info, @Nullable Redemption held, @Nullable RestoreReport report) {
        if (report == null || !report.hasBothStatements()) {
            throw Refusal.REPORT_REQUIRED.because();
        }
        Work work = file(
                        name,
                        held,
                        earlier -> earlier.roid().equals(info.roid())
                                && earlier.registrar().equals(call.registrar()),
                        report,
                        call.now())
                .orElse(null);
        if (work == null) {
            return Outcome.of(call.answer(ResultCode.OK));
        }
        StatusChange.Result result = putBack(work, requireNonNull(held), info, call.registry());
        if (result instanceof StatusChange.Refused refused) {
            throw RefusedException.byRegistry(refused.response());
        }
        return Outcome.of(call.answer(result instanceof StatusChange.Reached ? ResultCode.OK : ResultCode.PENDING));
    }

    /** A report that reached the operator outside EPP. The registry's update follows in the background. */
    public void reportByOperator(DomainName domain, RestoreReport report) {
        if (!report.hasBothStatements()) {
            throw new OperatorException(OperatorException.Kind.INVALID, "a report needs both statements");
        }
        ZonedName name = shop.zones()
                .of(domain)
                .orElseThrow(() -> OperatorException.notFound("zone for " + domain))
                .place(domain);
        try {
            store.locked(List.of(name.lock()), () -> {
                Redemption held = store.read(tables -> tables.redemptions().of(domain)).stream()
                        .findFirst()
                        .orElse(null);
                return file(name, held, earlier -> true, report, shop.clocks().now());
            });
        } catch (RefusedException e) {
            throw OperatorException.conflict(e.reason());
        }
        outbox.wake();
    }

    /** Stores a report with the intent to restore, or a correction alone. From here on, nothing purges the name. */
    private Optional<Work> file(
            ZonedName name,
            @Nullable Redemption held,
            Predicate<FiledReport> sameDomain,
            RestoreReport report,
            Instant now) {
        return store.write(tables -> {
            if (held == null) {
                FiledReport earlier = tables.restoreReports()
                        .latest(name.name())
                        .filter(sameDomain.and(filed -> now.isBefore(filed.correctableUntil())))
                        .orElseThrow(() -> Refusal.WRONG_RESTORE_STATE.because(name, "pendingRestore"));
                tables.restoreReports()
                        .insert(new FiledReport(
                                earlier.roid(),
                                name.name(),
                                earlier.registrar(),
                                now,
                                earlier.correctableUntil(),
                                report));
                return Optional.empty();
            }
            if (held.statusAt(now) != GraceStatus.PENDING_RESTORE) {
                throw Refusal.WRONG_RESTORE_STATE.because(name, "pendingRestore");
            }
            tables.restoreReports()
                    .insert(new FiledReport(
                            held.roid(), name.name(), held.registrar(), now, now.plus(window(name)), report));
            tables.redemptions().updateRestore(held.restoring(held.restoreDeadline(), true));
            Task task = new Task.Restore(held.roid());
            Optional<Work> begun = tables.outbox().on(name).stream()
                    .filter(work -> work.task().equals(task) && work.registrar().equals(held.registrar()))
                    .findFirst();
            begun.ifPresent(
                    work -> tables.outbox().schedule(work.id(), shop.clocks().realNow(), 0, null));
            return begun.or(() -> Optional.of(outbox.add(tables, name, held.registrar(), task)));
        });
    }

    @Override
    public void resume(Work work, Registry registry) {
        String roid = ((Task.Restore) work.task()).roid();
        Redemption held = store.read(tables -> held(tables, work)).orElse(null);
        if (held == null) {
            outbox.drop(work);
        } else if (Lookup.of(work, roid, registry) instanceof Lookup.Same same) {
            sightings.record(work.name(), same.info(), shop.clocks().now());
            putBack(work, held, same.info(), registry);
        } else {
            outbox.park(work, "the registry no longer has this domain with this sponsor");
        }
    }

    private StatusChange.Result putBack(Work work, Redemption held, DomainInfo info, Registry registry) {
        StatusChange.Result result = statuses.reach(work, info, held.deletion().statuses(), registry);
        if (result instanceof StatusChange.Refused refused) {
            outbox.turnedDown(refused.work(), "lift the hold", refused.response());
        } else if (result instanceof StatusChange.Reached) {
            outbox.finish(result.work(), tables -> confirm(tables, held));
        }
        return result;
    }

    private void confirm(Tables tables, Redemption held) {
        List<Long> credits = new ArrayList<>();
        for (LedgerEntry entry : tables.ledger().of(held.name())) {
            if (entry.event() == LedgerEntry.Event.RESTORE) {
                credits.clear();
            } else if (entry.roid().equals(held.roid())
                    && !entry.at().isBefore(held.deletion().at())) {
                credits.add(entry.id());
            }
        }
        tables.ledger()
                .add(new LedgerEntry(
                        0,
                        shop.clocks().now(),
                        held.registrar(),
                        held.name(),
                        held.roid(),
                        LedgerEntry.Event.RESTORE,
                        0,
                        credits));
        Sightings.release(tables, held);
    }

    /** The report no longer counts. The sponsor gets the whole time for another, so that a cancel never purges at once. */
    @Override
    public void cancel(Tables tables, Work work) {
        Instant deadline = shop.clocks().now().plus(window(work.name()));
        held(tables, work).ifPresent(held -> tables.redemptions().updateRestore(held.restoring(deadline, false)));
    }

    /** Empty if a later sponsor has deleted the same domain since: that delete is not this work's to undo. */
    private static Optional<Redemption> held(Tables tables, Work work) {
        return tables.redemptions()
                .find(((Task.Restore) work.task()).roid())
                .filter(held -> held.registrar().equals(work.registrar()));
    }

    private Duration window(ZonedName name) {
        return shop.zones().require(name.name()).settings().grace().restoreReport();
    }
}
