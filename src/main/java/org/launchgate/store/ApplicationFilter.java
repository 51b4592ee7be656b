package org.launchgate.store;

import org.jspecify.annotations.Nullable;
import org.launchgate.canonical.LaunchStatus;
import org.launchgate.names.DomainName;
import org.launchgate.names.RegistrarId;

/**
 * Which applications to list. A null component lets all through.
 *
 * @param search a part of the name's A-label form
 */
public record ApplicationFilter(
        @Nullable DomainName name,
        @Nullable String search,
        @Nullable String zone,
        @Nullable String phase,
        @Nullable LaunchStatus status,
        @Nullable RegistrarId registrar) {}
