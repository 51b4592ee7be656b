package org.launchgate.backend;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.launchgate.epp.Epp;
import org.launchgate.epp.RefusedException;
import org.launchgate.epp.Response;
import org.launchgate.names.DomainName;
import org.launchgate.xml.Element;
import org.launchgate.xml.Namespace;

/** The registry's answers to a check, found by name whatever their order or spelling. */
public final class CheckData {
    private final Response response;
    private final boolean contacts;
    private final List<Entry> entries = new ArrayList<>();
    private final Map<String, Entry> byKey = new HashMap<>();

    /** @param id as the registry spells it */
    public record Entry(
            String id, boolean available, @Nullable Element reason) {}

    private CheckData(Response response, Namespace kind) {
        this.response = response;
        this.contacts = kind.equals(Epp.CONTACT);
        Element data = response.data(kind, "chkData").orElseThrow(() -> RefusedException.byRegistry(response));
        for (Element answer : data.children("cd")) {
            answer.child(contacts ? "id" : "name").ifPresent(id -> {
                Entry entry = new Entry(
                        id.token(), id.flag("avail"), answer.child("reason").orElse(null));
                entries.add(entry);
                byKey.put(entry.id, entry);
                byKey.putIfAbsent(key(entry.id), entry);
            });
        }
    }

    public static CheckData in(Response response, Namespace kind) {
        return new CheckData(response, kind);
    }

    /** In the registry's order. */
    public List<Entry> entries() {
        return entries;
    }

    public Entry of(String id) {
        Entry exact = byKey.get(id);
        Entry entry = exact != null ? exact : byKey.get(key(id));
        if (entry == null) {
            throw RefusedException.byRegistry(response);
        }
        return entry;
    }

    private String key(String id) {
        return contacts ? id.toLowerCase(Locale.ROOT) : DomainName.of(id).ascii();
    }
}
