package org.launchgate.grace;

import org.launchgate.backend.Registry;
import org.launchgate.epp.DomainInfo;
import org.launchgate.epp.RefusedException;
import org.launchgate.epp.Response;
import org.launchgate.epp.ResultCode;
import org.launchgate.store.Work;

/** What a fresh info says of the domain that some work is about. */
sealed interface Lookup {
    /** The same ROID, with the same sponsor. */
    record Same(DomainInfo info) implements Lookup {}

    /** @param replaced whether another domain bears the name now */
    record Gone(boolean replaced) implements Lookup {}

    /** @param sameRoid false if the registry shows nothing of others' domains, so that it may be another domain */
    record OtherSponsor(boolean sameRoid) implements Lookup {}

    /** @throws RefusedException if the registry will not say, so that the work is tried again later */
    static Lookup of(Work work, String roid, Registry registry) {
        Response response = registry.info(work.name().name());
        if (response.code() == ResultCode.NOT_FOUND) {
            return new Gone(false);
        }
        if (response.code() == ResultCode.NOT_AUTHORIZED) {
            return new OtherSponsor(false);
        }
        DomainInfo info = DomainInfo.in(response).orElseThrow(() -> RefusedException.byRegistry(response));
        if (!info.roid().equals(roid)) {
            return new Gone(true);
        }
        return info.sponsor().equals(work.registrar()) ? new Same(info) : new OtherSponsor(true);
    }
}
