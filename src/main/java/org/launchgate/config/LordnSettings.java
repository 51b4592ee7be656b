package org.launchgate.config;

import java.net.URI;
import java.time.Duration;

/**
 * Where a zone's LORDN files go.
 *
 * @param url the TMDB's base URL, before {@code /LORDN/}
 * @param every the least time between uploads of one kind of file
 */
public record LordnSettings(URI url, HttpAccess access, Duration every) {}
