package org.launchgate.store;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.launchgate.epp.DomainDraft;

/** A contact or a host that an application names. */
public record ObjectRef(String kind, String id) {
    /** Without regard to case, since registries differ and holding too much is the safer fault. */
    String key() {
        return kind + " " + id.toLowerCase(Locale.ROOT);
    }

    /** Shared while an application comes to name it; exclusive while it is deleted or renamed. */
    public LockKey lock(boolean shared) {
        return new LockKey(key(), shared);
    }

    public static List<ObjectRef> in(DomainDraft domain) {
        return Stream.concat(
                        domain.contactIds().stream().map(id -> new ObjectRef("contact", id)),
                        domain.hostObjects().stream().map(name -> new ObjectRef("host", name)))
                .toList();
    }
}
