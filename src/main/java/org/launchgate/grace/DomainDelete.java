package org.launchgate.grace;

import java.util.List;
import org.launchgate.backend.Call;
import org.launchgate.backend.Registry;
import org.launchgate.canonical.GraceStatus;
import org.launchgate.epp.DomainInfo;
import org.launchgate.epp.DomainStatus;
import org.launchgate.epp.Refusal;
import org.launchgate.epp.Response;
import org.launchgate.epp.ResultCode;
import org.launchgate.names.DomainName;
import org.launchgate.names.RegistrarId;
import org.launchgate.outbox.Outbox;
import org.launchgate.outbox.TaskHandler;
import org.launchgate.outbox.Workshop;
import org.launchgate.store.GracePeriod;
import org.launchgate.store.Task;
import org.launchgate.store.Work;
import org.launchgate.store.ZonedName;

/** A registrar's delete: relayed in the add period, and held back after it. */
public final class DomainDelete implements TaskHandler {
    private final Workshop shop;
    private final Sightings sightings;
    private final Holds holds;

    public DomainDelete(Workshop shop, Sightings sightings, Holds holds) {
        this.shop = shop;
        this.sightings = sightings;
        this.holds = holds;
    }

    public Response delete(Call call) {
        return sightings.change(call, (name, info) -> {
            requireDeletable(name.name(), info, call.registrar());
            List<GracePeriod> running = sightings.record(name, info, call.now()).running(call.now());
            boolean inAddPeriod = running.stream().anyMatch(period -> period.status() == GraceStatus.ADD_PERIOD);
            return inAddPeriod
                    ? relay(call, name, new Task.Delete(info.roid(), running))
                    : holds.hold(call, name, info, running);
        });
    }

    /** The checks that the registry would make, since it will not see the delete for weeks. */
    private static void requireDeletable(DomainName name, DomainInfo info, RegistrarId registrar) {
        if (!info.sponsor().equals(registrar)) {
            throw Refusal.NOT_SPONSOR.because(name);
        }
        for (DomainStatus status : info.statuses()) {
            if (status.value().endsWith("DeleteProhibited") || status.value().startsWith("pending")) {
                throw Refusal.STATUS_FORBIDS.because(name, status.value());
            }
        }
        if (!info.hosts().isEmpty()) {
            throw Refusal.HAS_HOSTS.because(name);
        }
    }

    private Response relay(Call call, ZonedName name, Task.Delete task) {
        Outbox outbox = shop.outbox();
        Work work = outbox.begin(name, call.registrar(), task);
        Response response = outbox.deliver(work, call.registry(), call.command());
        outbox.afterwards(() -> {
            if (response.code() == ResultCode.PENDING) {
                resume(outbox.save(work.at(Work.Stage.ACCEPTED)), call.registry());
            } else if (response.succeeded()) {
                confirm(work, task);
            } else if (ResultCode.mayPass(response.code())) {
                // A registry that fails may have done it all the same.
                resume(outbox.save(work.at(Work.Stage.READY)), call.registry());
            } else {
                outbox.drop(work);
            }
        });
        return response;
    }

    @Override
    public void resume(Work work, Registry registry) {
        Task.Delete task = (Task.Delete) work.task();
        Outbox outbox = shop.outbox();
        Lookup found = Lookup.of(work, task.roid(), registry);
        if (found instanceof Lookup.OtherSponsor other && other.sameRoid()) {
            outbox.drop(work);
        } else if (!(found instanceof Lookup.Same same)) {
            confirm(work, task);
        } else if (same.info().has("pendingDelete")) {
            outbox.later(outbox.save(work.at(Work.Stage.PENDING)), "the registry has yet to carry out the delete");
        } else if (work.stage() == Work.Stage.ACCEPTED) {
            outbox.later(work, "the registry has yet to carry out the delete");
        } else if (!outbox.awaitsLostCommand(work)) {
            outbox.drop(work);
        }
    }

    private void confirm(Work work, Task.Delete task) {
        shop.outbox().finish(work, tables -> {
            tables.domains().forget(work.name().name(), task.roid());
            Sightings.credit(
                    tables, work, task.roid(), task.credits(), shop.clocks().now());
        });
    }
}
