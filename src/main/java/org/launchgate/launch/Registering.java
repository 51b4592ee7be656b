package org.launchgate.launch;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.launchgate.backend.Call;
import org.launchgate.backend.Registry;
import org.launchgate.epp.DomainInfo;
import org.launchgate.epp.Epp;
import org.launchgate.epp.Response;
import org.launchgate.epp.ResultCode;
import org.launchgate.grace.Sightings;
import org.launchgate.outbox.Outbox;
import org.launchgate.outbox.TaskHandler;
import org.launchgate.outbox.Workshop;
import org.launchgate.store.KnownDomain;
import org.launchgate.store.Registration;
import org.launchgate.store.Task;
import org.launchgate.store.Work;
import org.launchgate.store.ZonedName;
import org.launchgate.xml.Element;
import org.launchgate.zone.Zone;

/** Creates a domain at once, as the registrar asked. The caller holds the name's lock. */
public final class Registering implements TaskHandler {
    private final Workshop shop;
    private final Outbox outbox;
    private final Sightings sightings;
    private final Creation creation;

    public Registering(Workshop shop, Sightings sightings, Creation creation) {
        this.shop = shop;
        this.outbox = shop.outbox();
        this.sightings = sightings;
        this.creation = creation;
    }

    Response register(Call call, Zone zone, @Nullable Registration launch) {
        ZonedName name = zone.place(call.name());
        if (launch == null && zone.variants() == null) {
            // Nothing here is lost with a lost reply: the registry's dates give the add period.
            Response response = call.relay();
            if (response.code() == ResultCode.OK && zone.settings().gatewayRgp()) {
                outbox.afterwards(() -> note(call, name, response));
            }
            return response;
        }
        Work work = outbox.begin(name, call.registrar(), new Task.Create(launch));
        Response response = outbox.deliver(work, call.registry(), call.command());
        outbox.afterwards(() -> conclude(
                work,
                response.succeeded()
                        ? creation.after(work, response, call.registry())
                        : new Creation.NotCreated(false)));
        return response;
    }

    private void note(Call call, ZonedName name, Response response) {
        Optional<Element> data = response.data(Epp.DOMAIN, "creData");
        KnownDomain created = sightings
                .periods(name, call.now())
                .created(
                        name,
                        null,
                        call.registrar(),
                        call.now(),
                        data.map(found -> DomainInfo.date(found, "crDate")).orElse(null),
                        data.map(found -> DomainInfo.date(found, "exDate")).orElse(null));
        shop.store().change(tables -> tables.domains().put(created));
    }

    @Override
    public void resume(Work work, Registry registry) {
        conclude(work, creation.inquire(work, registry));
    }

    private void conclude(Work work, Creation.Finding finding) {
        if (finding instanceof Creation.Ours ours) {
            outbox.finish(
                    work,
                    tables -> creation.record(
                            tables, work, ours.info(), ((Task.Create) work.task()).registration(), null));
        } else if (finding instanceof Creation.NotCreated) {
            outbox.drop(work);
        }
    }
}
