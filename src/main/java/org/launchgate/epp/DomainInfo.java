package org.launchgate.epp;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.launchgate.names.RegistrarId;
import org.launchgate.xml.Element;
import org.launchgate.xml.XmlException;

/**
 * What the registry says of a domain.
 *
 * @param hosts its subordinate hosts
 */
public record DomainInfo(
        String roid,
        RegistrarId sponsor,
        List<DomainStatus> statuses,
        List<String> hosts,
        @Nullable Instant created,
        @Nullable Instant expires,
        @Nullable Instant transferred) {

    /** Empty if the response is a refusal, or has too little to tell one domain from another. */
    public static Optional<DomainInfo> in(Response response) {
        Element data = response.data(Epp.DOMAIN, "infData").orElse(null);
        if (data == null || !response.succeeded()) {
            return Optional.empty();
        }
        String roid = data.token("roid");
        String sponsor = data.token("clID");
        if (roid == null || sponsor == null) {
            return Optional.empty();
        }
        return Optional.of(new DomainInfo(
                roid,
                new RegistrarId(sponsor),
                data.children("status").stream().map(DomainStatus::read).toList(),
                data.children("host").stream().map(Element::token).toList(),
                date(data, "crDate"),
                date(data, "exDate"),
                date(data, "trDate")));
    }

    /** A registry's date, or null if it is absent or unreadable. */
    public static @Nullable Instant date(Element data, String name) {
        try {
            return data.time(name);
        } catch (XmlException e) {
            return null;
        }
    }

    public boolean has(String status) {
        return DomainStatus.has(statuses, status);
    }

    public List<DomainStatus> clientStatuses() {
        return statuses.stream().filter(DomainStatus::setByClient).toList();
    }
}
