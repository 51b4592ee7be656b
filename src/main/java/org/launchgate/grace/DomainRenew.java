package org.launchgate.grace;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.launchgate.backend.Call;
import org.launchgate.backend.Registry;
import org.launchgate.epp.DomainInfo;
import org.launchgate.epp.Epp;
import org.launchgate.epp.Response;
import org.launchgate.epp.ResultCode;
import org.launchgate.outbox.Outbox;
import org.launchgate.outbox.TaskHandler;
import org.launchgate.outbox.Workshop;
import org.launchgate.store.Task;
import org.launchgate.store.Work;

/** A registrar's renew. Its intent is stored so that the new expiry is never taken for an auto-renewal. */
public final class DomainRenew implements TaskHandler {
    private final Workshop shop;
    private final Outbox outbox;
    private final Sightings sightings;

    public DomainRenew(Workshop shop, Sightings sightings) {
        this.shop = shop;
        this.outbox = shop.outbox();
        this.sightings = sightings;
    }

    public Response renew(Call call) {
        return sightings.change(call, (name, info) -> {
            sightings.record(name, info, call.now());
            Work work = outbox.begin(name, call.registrar(), new Task.Renew(info.roid(), info.expires()));
            Response response = outbox.deliver(work, call.registry(), call.command());
            outbox.afterwards(() -> record(work, response, call.registry()));
            return response;
        });
    }

    private void record(Work work, Response response, Registry registry) {
        Instant expires = response.data(Epp.DOMAIN, "renData")
                .map(data -> DomainInfo.date(data, "exDate"))
                .orElse(null);
        if (ResultCode.mayPass(response.code())) {
            // A registry that fails may have done it all the same.
            resume(outbox.save(work.at(Work.Stage.READY)), registry);
        } else if (!response.succeeded()) {
            outbox.drop(work);
        } else if (response.code() == ResultCode.OK && expires != null) {
            confirm(work, expires);
        } else {
            resume(
                    outbox.save(
                            work.at(response.code() == ResultCode.OK ? Work.Stage.CARRIED_OUT : Work.Stage.ACCEPTED)),
                    registry);
        }
    }

    @Override
    public void resume(Work work, Registry registry) {
        Task.Renew task = (Task.Renew) work.task();
        if (!(Lookup.of(work, task.roid(), registry) instanceof Lookup.Same same)) {
            outbox.drop(work);
            return;
        }
        Instant expires = same.info().expires();
        boolean extended = task.expires() != null && expires != null && Periods.extended(task.expires(), expires);
        if (extended || work.stage() == Work.Stage.CARRIED_OUT) {
            confirm(work, expires);
        } else if (same.info().has("pendingRenew")) {
            outbox.later(outbox.save(work.at(Work.Stage.PENDING)), "the registry has yet to carry out the renewal");
        } else if (work.stage() == Work.Stage.ACCEPTED) {
            outbox.later(work, "the registry has yet to carry out the renewal");
        } else if (!outbox.awaitsLostCommand(work)) {
            outbox.drop(work);
        }
    }

    private void confirm(Work work, @Nullable Instant expires) {
        Periods periods = sightings.periods(work.name(), shop.clocks().now());
        outbox.finish(
                work,
                tables -> tables.domains()
                        .find(work.name().name())
                        .ifPresent(known -> tables.domains()
                                .put(periods.renewed(known, requireNonNull(work.attempted()), expires))));
    }
}
