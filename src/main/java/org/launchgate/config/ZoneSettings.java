package org.launchgate.config;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One zone.
 *
 * @param name in lower-case A-label form
 * @param gatewayRgp false for {@code rgp: backend}
 * @param dropsAtExpiry true for {@code onExpiry: delete}
 * @param phases never empty: a zone that lists none has one endless phase, {@code open}
 */
public record ZoneSettings(
        String name,
        @Nullable Path reserved,
        @Nullable Path variants,
        Duration noticeWindow,
        boolean gatewayRgp,
        boolean dropsAtExpiry,
        GraceLengths grace,
        List<Phase> phases,
        @Nullable LordnSettings lordn) {}
