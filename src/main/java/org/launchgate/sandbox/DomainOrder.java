package org.launchgate.sandbox;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.launchgate.client.XmlTag;
import org.launchgate.sandbox.registry.SampleData;

/** What a domain create asks for. Unless told otherwise: a year, and the sample registry's contact and name server. */
public final class DomainOrder {
    private final String name;
    private final Map<String, String> contacts = new LinkedHashMap<>();
    private int years = 1;
    private List<String> nameServers = List.of(SampleData.NAME_SERVER);
    private @Nullable String registrant = SampleData.REGISTRANT;
    private String password = SampleData.AUTH_INFO;

    public DomainOrder(String name) {
        this.name = name;
    }

    public DomainOrder years(int count) {
        years = count;
        return this;
    }

    public DomainOrder nameServers(String... hosts) {
        nameServers = List.of(hosts);
        return this;
    }

    public DomainOrder registrant(@Nullable String contactId) {
        registrant = contactId;
        return this;
    }

    /** {@code type}: admin, billing or tech. */
    public DomainOrder contact(String type, String contactId) {
        contacts.put(type, contactId);
        return this;
    }

    public DomainOrder password(String authInfo) {
        password = authInfo;
        return this;
    }

    XmlTag toXml() {
        XmlTag create = Commands.domain("create", name);
        create.child("period").attribute("unit", "y").text(years);
        if (!nameServers.isEmpty()) {
            create.child("ns").leaves("hostObj", nameServers);
        }
        create.leaf("registrant", registrant);
        contacts.forEach(
                (type, id) -> create.child("contact").attribute("type", type).text(id));
        return Commands.withPassword(create, password);
    }
}
