package org.launchgate.sandbox;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.launchgate.client.XmlTag;

/** What a domain update changes, given in any order. */
public final class DomainEdit {
    private final String name;
    private final Part added = new Part();
    private final Part removed = new Part();
    private @Nullable String registrant;
    private @Nullable String password;

    private static final class Part {
        final List<String> nameServers = new ArrayList<>();
        final Map<String, String> contacts = new LinkedHashMap<>();
        final Map<String, String> statuses = new LinkedHashMap<>();

        void writeTo(XmlTag update, String localName) {
            if (nameServers.isEmpty() && contacts.isEmpty() && statuses.isEmpty()) {
                return;
            }
            XmlTag part = update.child(localName);
            if (!nameServers.isEmpty()) {
                part.child("ns").leaves("hostObj", nameServers);
            }
            contacts.forEach(
                    (type, id) -> part.child("contact").attribute("type", type).text(id));
            statuses.forEach((status, text) ->
                    part.child("status").attribute("s", status).text(text));
        }
    }

    public DomainEdit(String name) {
        this.name = name;
    }

    public DomainEdit addStatus(String status) {
        return addStatus(status, "");
    }

    public DomainEdit addStatus(String status, String text) {
        added.statuses.put(status, text);
        return this;
    }

    public DomainEdit removeStatus(String status) {
        removed.statuses.put(status, "");
        return this;
    }

    public DomainEdit addNameServer(String host) {
        added.nameServers.add(host);
        return this;
    }

    public DomainEdit removeNameServer(String host) {
        removed.nameServers.add(host);
        return this;
    }

    public DomainEdit addContact(String type, String contactId) {
        added.contacts.put(type, contactId);
        return this;
    }

    public DomainEdit removeContact(String type, String contactId) {
        removed.contacts.put(type, contactId);
        return this;
    }

    public DomainEdit registrant(String contactId) {
        registrant = contactId;
        return this;
    }

    public DomainEdit password(String authInfo) {
        password = authInfo;
        return this;
    }

    XmlTag toXml() {
        XmlTag update = Commands.domain("update", name);
        added.writeTo(update, "add");
        removed.writeTo(update, "rem");
        XmlTag changed = update.child("chg").leaf("registrant", registrant);
        if (password != null) {
            Commands.withPassword(changed, password);
        }
        return update;
    }
}
