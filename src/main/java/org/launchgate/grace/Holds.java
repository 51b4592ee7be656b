package org.launchgate.grace;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.launchgate.backend.Call;
import org.launchgate.backend.Registry;
import org.launchgate.config.ZoneSettings;
import org.launchgate.epp.DomainInfo;
import org.launchgate.epp.DomainStatus;
import org.launchgate.epp.RefusedException;
import org.launchgate.epp.Response;
import org.launchgate.epp.ResultCode;
import org.launchgate.outbox.Outbox;
import org.launchgate.outbox.TaskHandler;
import org.launchgate.outbox.Workshop;
import org.launchgate.store.GracePeriod;
import org.launchgate.store.KnownDomain;
import org.launchgate.store.PollMessage;
import org.launchgate.store.Redemption;
import org.launchgate.store.Task;
import org.launchgate.store.Work;
import org.launchgate.store.ZonedName;
import org.launchgate.xml.XmlTime;

/** Takes a deleted name out of the DNS, and starts its redemption once the registry has the hold. */
public final class Holds implements TaskHandler {
    private final Workshop shop;
    private final Outbox outbox;
    private final StatusChange statuses;

    public Holds(Workshop shop) {
        this.shop = shop;
        this.outbox = shop.outbox();
        this.statuses = new StatusChange(outbox);
    }

    Response hold(Call call, ZonedName name, DomainInfo info, List<GracePeriod> credits) {
        Task.Hold task = new Task.Hold(info.roid(), call.transaction(), info.clientStatuses(), credits, false);
        Work work = shop.store().write(tables -> outbox.add(tables, name, call.registrar(), task));
        if (place(work, info, call.registry(), call.now()) instanceof StatusChange.Refused refused) {
            Work undoing = outbox.save(refused.work().with(task.undone()));
            outbox.afterwards(() -> resume(undoing, call.registry()));
            throw RefusedException.byRegistry(refused.response());
        }
        Instant ends = deletion(name, task, info, call.now()).redemptionEnds();
        String detail = ends.equals(info.expires()) ? "redemption ends at the expiry, " + XmlTime.format(ends) : null;
        return Response.of(ResultCode.PENDING, detail, call.transaction());
    }

    /** The registrar did not hear the outcome, but it asked for the delete: so go on with it. */
    @Override
    public void resume(Work work, Registry registry) {
        Task.Hold task = (Task.Hold) work.task();
        Lookup found = Lookup.of(work, task.roid(), registry);
        if (found instanceof Lookup.Gone) {
            outbox.drop(work);
        } else if (!(found instanceof Lookup.Same same)) {
            outbox.park(work, "the domain has another sponsor now, and may have been left on hold");
        } else if (task.undoing()) {
            undo(work, same.info(), registry);
        } else if (place(work, same.info(), registry, shop.clocks().now()) instanceof StatusChange.Refused refused) {
            if (ResultCode.mayPass(refused.response().code())) {
                outbox.turnedDown(refused.work(), "set the hold", refused.response());
            } else {
                resume(giveUp(refused.work(), task), registry);
            }
        }
    }

    /** Nobody is waiting for the answer any more, so the refusal goes to the registrar's poll queue. */
    private Work giveUp(Work work, Task.Hold task) {
        Instant now = shop.clocks().now();
        Work undoing = work.with(task.undone());
        PollMessage message = DeleteOutcome.refused(work.name().name(), task.transaction(), now);
        shop.store().change(tables -> {
            tables.outbox().progress(undoing);
            tables.poll().add(work.registrar(), now, message);
        });
        return undoing;
    }

    private StatusChange.Result place(Work work, DomainInfo info, Registry registry, Instant now) {
        Task.Hold task = (Task.Hold) work.task();
        List<DomainStatus> target = new ArrayList<>(task.statuses());
        if (!DomainStatus.has(target, DomainStatus.HOLD)) {
            target.add(DomainStatus.of(DomainStatus.HOLD));
        }
        StatusChange.Result result = statuses.reach(work, info, target, registry);
        if (result instanceof StatusChange.Reached) {
            confirm(result.work(), task, info, now);
        }
        return result;
    }

    /** Puts back a lock that was lifted for a hold which the registry then refused. */
    private void undo(Work work, DomainInfo info, Registry registry) {
        StatusChange.Result result = statuses.reach(work, info, ((Task.Hold) work.task()).statuses(), registry);
        if (result instanceof StatusChange.Refused refused) {
            outbox.turnedDown(refused.work(), "put the statuses back after it refused the hold", refused.response());
        } else if (result instanceof StatusChange.Reached) {
            outbox.drop(result.work());
        }
    }

    private void confirm(Work work, Task.Hold task, DomainInfo info, Instant now) {
        ZonedName name = work.name();
        Redemption.Deletion deletion = deletion(name, task, info, now);
        outbox.finish(work, tables -> {
            // As of the delete, so that an auto-renewal before a late recovery is still credited.
            Instant expires =
                    tables.domains().find(name.name()).map(KnownDomain::expires).orElse(info.expires());
            tables.redemptions()
                    .insert(new Redemption(
                            task.roid(), name.name(), name.zone(), work.registrar(), deletion, expires, null, false));
            Sightings.credit(tables, work, task.roid(), task.credits(), now);
        });
    }

    /** Counted from when the hold is in place, so that a late recovery never shortens the redemption. */
    private Redemption.Deletion deletion(ZonedName name, Task.Hold task, DomainInfo info, Instant now) {
        ZoneSettings zone = shop.zones().require(name.name()).settings();
        Instant ends = now.plus(zone.grace().redemption());
        Instant purge = ends.plus(zone.grace().pendingDelete());
        Instant expires = info.expires();
        if (zone.dropsAtExpiry() && expires != null) {
            ends = Collections.min(List.of(ends, expires));
            purge = Collections.min(List.of(purge, expires));
        }
        return new Redemption.Deletion(now, task.transaction(), task.statuses(), ends, purge);
    }
}
