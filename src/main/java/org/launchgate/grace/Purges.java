package org.launchgate.grace;

import static org.launchgate.epp.Epp.DOMAIN;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.launchgate.backend.Registry;
import org.launchgate.epp.Command;
import org.launchgate.epp.DomainInfo;
import org.launchgate.epp.DomainStatus;
import org.launchgate.epp.Response;
import org.launchgate.epp.ResultCode;
import org.launchgate.outbox.Outbox;
import org.launchgate.outbox.TaskHandler;
import org.launchgate.outbox.Workshop;
import org.launchgate.store.PollMessage;
import org.launchgate.store.Redemption;
import org.launchgate.store.Tables;
import org.launchgate.store.Task;
import org.launchgate.store.Work;
import org.launchgate.store.ZonedName;

/** Sends the real delete, once redemption is over and only to the very domain that was held. */
public final class Purges implements TaskHandler {
    private static final int BATCH = 500;

    private final Workshop shop;
    private final Outbox outbox;
    private final Sightings sightings;

    public Purges(Workshop shop, Sightings sightings) {
        this.shop = shop;
        this.outbox = shop.outbox();
        this.sightings = sightings;
    }

    /** Moves one batch of due purges to the outbox. Returns whether more may be due. */
    public boolean queueDue() {
        Instant now = shop.clocks().now();
        List<Redemption> due = shop.store().read(tables -> tables.redemptions().due(now, BATCH));
        if (!due.isEmpty()) {
            shop.store()
                    .change(tables -> due.forEach(held -> {
                        if (tables.redemptions().claimPurge(held.roid(), now)) {
                            outbox.add(tables, place(held), held.registrar(), new Task.Purge(held.roid()));
                        }
                    }));
        }
        return due.size() == BATCH;
    }

    /** Another node may have held it in a zone that this one lacks. Its purge then waits, and holds up no other. */
    private ZonedName place(Redemption held) {
        return shop.zones()
                .of(held.name())
                .map(zone -> zone.place(held.name()))
                .orElseGet(() ->
                        new ZonedName(held.name(), held.zone(), held.name().ascii()));
    }

    @Override
    public void resume(Work work, Registry registry) {
        Redemption held = shop.store().read(tables -> held(tables, work)).orElse(null);
        if (held == null) {
            outbox.drop(work);
            return;
        }
        if (held.reported() || shop.clocks().now().isBefore(held.purgeDue())) {
            // A restore got in first, or this node's clock is behind the one that queued the purge.
            outbox.finish(work, tables -> tables.redemptions().updateRestore(held));
            return;
        }
        Lookup found = Lookup.of(work, held.roid(), registry);
        if (found instanceof Lookup.Same same) {
            purge(work, held, same.info(), registry);
        } else if (found instanceof Lookup.Gone gone && (!gone.replaced() || work.stage() != Work.Stage.READY)) {
            confirm(work, held);
        } else {
            outbox.park(
                    work,
                    found instanceof Lookup.Gone
                            ? "the name belongs to another domain now"
                            : "the domain has another sponsor now");
        }
    }

    private void purge(Work work, Redemption held, DomainInfo info, Registry registry) {
        if (work.stage() == Work.Stage.ACCEPTED || info.has("pendingDelete")) {
            outbox.later(work, "the registry has yet to carry out the delete");
            return;
        }
        if (outbox.awaitsLostCommand(work)) {
            return;
        }
        if (!info.has(DomainStatus.HOLD)) {
            outbox.park(outbox.save(work.at(Work.Stage.READY)), "the hold was lifted at the registry");
            return;
        }
        Instant now = shop.clocks().now();
        if (Periods.transferredBetween(info, held.deletion().at(), now)) {
            outbox.park(outbox.save(work.at(Work.Stage.READY)), "the domain was transferred after the delete");
            return;
        }
        sightings.record(work.name(), info, now);
        Work sent = outbox.attempt(work);
        Command delete = Command.on(
                DOMAIN.element("delete", DOMAIN.text("name", held.name().ascii())), List.of());
        Response response = outbox.deliver(sent, registry, delete);
        if (response.code() == ResultCode.PENDING) {
            resume(outbox.save(sent.at(Work.Stage.ACCEPTED)), registry);
        } else if (response.succeeded()) {
            confirm(sent, held);
        } else if (response.code() == ResultCode.NOT_FOUND) {
            outbox.later(outbox.save(sent.at(Work.Stage.READY)), "the registry answered " + response.summary());
        } else {
            outbox.turnedDown(outbox.save(sent.at(Work.Stage.READY)), "delete the domain", response);
        }
    }

    private void confirm(Work work, Redemption held) {
        Instant now = shop.clocks().now();
        PollMessage message = DeleteOutcome.purged(held.name(), held.deletion().transaction(), now);
        outbox.finish(work, tables -> {
            tables.redemptions().delete(held.roid());
            tables.domains().forget(held.name(), held.roid());
            tables.poll().add(held.registrar(), now, message);
        });
    }

    /** The gateway lets go of the domain, which stays at the registry as it is. */
    @Override
    public void cancel(Tables tables, Work work) {
        held(tables, work).ifPresent(held -> Sightings.release(tables, held));
    }

    private static Optional<Redemption> held(Tables tables, Work work) {
        return tables.redemptions()
                .find(((Task.Purge) work.task()).roid())
                .filter(held -> held.registrar().equals(work.registrar()));
    }
}
