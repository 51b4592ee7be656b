package org.launchgate.grace;

import org.launchgate.backend.Call;
import org.launchgate.epp.DomainInfo;
import org.launchgate.epp.Epp;
import org.launchgate.epp.Refusal;
import org.launchgate.epp.Response;
import org.launchgate.names.DomainName;
import org.launchgate.names.RegistrarId;
import org.launchgate.outbox.Workshop;
import org.launchgate.store.KnownDomain;
import org.launchgate.store.ZonedName;
import org.launchgate.xml.Element;

/** A registrar's update or transfer: relayed under the name's lock, unless the name is held. */
public final class DomainChanges {
    private final Workshop shop;
    private final Sightings sightings;

    public DomainChanges(Workshop shop, Sightings sightings) {
        this.shop = shop;
        this.sightings = sightings;
    }

    public Response update(Call call) {
        ZonedName name = shop.zones().place(call.name());
        return shop.change(name, call, () -> {
            sightings.requireNotHeld(name.name(), call);
            return call.relay();
        });
    }

    public Response transfer(Call call) {
        if ("query".equals(call.command().action().attribute("op"))) {
            return call.relay();
        }
        ZonedName name = shop.zones().place(call.name());
        return shop.change(name, call, () -> {
            requireAlive(name.name(), call);
            Response response = call.relay();
            response.data(Epp.DOMAIN, "trnData")
                    .filter(data -> response.succeeded()
                            && String.valueOf(data.token("trStatus")).endsWith("Approved"))
                    .ifPresent(data -> shop.outbox().afterwards(() -> recordTransfer(call, name, data)));
            return response;
        });
    }

    /** Refuses anyone's use of a held name. The caller holds its lock. */
    public void requireAlive(DomainName name, Call call) {
        if (sightings.held(name, call.registry()).isPresent()) {
            throw Refusal.IN_REDEMPTION.because(name);
        }
    }

    /** Some registries show no {@code trDate}, or no info at all, to the registrar that has just lost the name. */
    private void recordTransfer(Call call, ZonedName name, Element data) {
        String gainingId = data.token("reID");
        if (gainingId == null) {
            return;
        }
        RegistrarId gaining = new RegistrarId(gainingId);
        Periods periods = sightings.periods(name, call.now());
        shop.store().change(tables -> {
            KnownDomain known = tables.domains()
                    .find(name.name())
                    .orElseGet(() -> periods.first(name, null, gaining, null, null, null));
            tables.domains().put(periods.transferred(known, gaining, DomainInfo.date(data, "exDate")));
        });
        DomainInfo.in(call.registry().info(name.name())).ifPresent(info -> sightings.record(name, info, call.now()));
    }
}
