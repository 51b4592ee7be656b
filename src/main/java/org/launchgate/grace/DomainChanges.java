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
import org.launchgate.zone.Zone;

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
        Zone zone = shop.zones().require(call.name());
        ZonedName name = zone.place(call.name());
        return shop.change(name, call, () -> {
            requireAlive(name.name(), call);
            Response response = call.relay();
            if (!zone.settings().gatewayRgp() && zone.variants() == null) {
                return response;
            }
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
        KnownDomain before = shop.store()
                .read(tables -> tables.domains().find(name.name()))
                .orElseGet(() -> periods.first(name, null, gaining, null, null, null));
        put(periods.transferred(before, gaining, DomainInfo.date(data, "exDate")));
        // The answer to a transfer need not have the new expiry, which tells the years to credit.
        DomainInfo.in(call.registry().info(name.name()))
                .ifPresent(info -> put(periods.seen(periods.transferred(before, gaining, info.expires()), name, info)));
    }

    private void put(KnownDomain domain) {
        shop.store().change(tables -> tables.domains().put(domain));
    }
}
