package org.launchgate.store;

import org.jspecify.annotations.Nullable;

/**
 * A LORDN row that is not reported yet, with what has been said of it.
 *
 * @param ianaId the operator's, in place of the configured one
 * @param withheld the operator's reason to leave it out of every file
 * @param resultCode the TMDB's last verdict, which was on {@code judgedLine}
 */
public record LordnEntry(
        LordnRow row,
        @Nullable Integer ianaId,
        @Nullable String withheld,
        @Nullable Integer resultCode,
        @Nullable String judgedLine) {}
