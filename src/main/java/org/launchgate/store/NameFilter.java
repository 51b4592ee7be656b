package org.launchgate.store;

import org.jspecify.annotations.Nullable;
import org.launchgate.names.DomainName;
import org.launchgate.names.RegistrarId;

/** Which rows to list, of those that concern a name and a registrar. A null component lets all through. */
public record NameFilter(
        @Nullable DomainName name, @Nullable RegistrarId registrar) {
    public static final NameFilter ALL = new NameFilter(null, null);
}
