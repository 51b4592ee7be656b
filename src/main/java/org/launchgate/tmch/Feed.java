package org.launchgate.tmch;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.launchgate.config.ConfigException;
import org.launchgate.config.ValidatorSettings;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One list of one validator: the copy in use and, if its source is a URL, the work of keeping that fresh. */
final class Feed<T extends Edition> {
    private static final Logger LOG = LoggerFactory.getLogger(Feed.class);
    private static final Duration RETRY = Duration.ofMinutes(5);

    interface Parser<T> {
        T parse(InputStream in) throws IOException;
    }

    private final ValidatorSettings validator;
    private final String list;
    private final Parser<T> parser;
    private final @Nullable Download download;

    private volatile @Nullable T current;
    private volatile @Nullable String failure;
    private Instant due = Instant.MIN;

    private Feed(ValidatorSettings validator, String list, Parser<T> parser, @Nullable Download download) {
        this.validator = validator;
        this.list = list;
        this.parser = parser;
        this.download = download;
    }

    static <T extends Edition> Feed<T> local(ValidatorSettings validator, String list, Parser<T> parser, Path file) {
        Feed<T> feed = new Feed<>(validator, list, parser, null);
        try {
            feed.current = feed.read(file);
        } catch (IOException e) {
            throw new ConfigException(file + ": " + Text.cause(e), e);
        }
        return feed;
    }

    /** Starts from the last good copy, if there is one. */
    static <T extends Edition> Feed<T> remote(
            ValidatorSettings validator, String list, Parser<T> parser, Download download) {
        Feed<T> feed = new Feed<>(validator, list, parser, download);
        if (Files.exists(download.lastGood())) {
            try {
                feed.current = feed.read(download.lastGood());
            } catch (IOException e) {
                LOG.warn("{}: ignoring the copy in {}: {}", feed.title(), download.lastGood(), Text.cause(e));
            }
        }
        return feed;
    }

    boolean loaded() {
        return current != null;
    }

    /** The copy in hand, if it may be used now. */
    T usable(Instant now) {
        T copy = current;
        if (copy == null) {
            throw new ListUnavailableException(title() + " is not downloaded yet");
        }
        Optional<String> fault = copy.outOfDate(now, validator.maxAge());
        if (fault.isPresent()) {
            throw new ListUnavailableException(title() + " is out of date: " + fault.get());
        }
        return copy;
    }

    ListStatus status(Instant now) {
        T copy = current;
        Optional<String> fault = copy == null
                ? Optional.of("not downloaded yet")
                : copy.outOfDate(now, validator.maxAge()).map(cause -> "out of date: " + cause);
        List<String> warnings = new ArrayList<>();
        (copy == null || fault.isPresent() ? fault : copy.concern(now)).ifPresent(warnings::add);
        Optional.ofNullable(failure).ifPresent(cause -> warnings.add("the last download failed: " + cause));
        return new ListStatus(
                validator.id(),
                list,
                copy == null ? null : copy.created(),
                copy == null ? 0 : copy.entries(),
                fault.isEmpty(),
                warnings.isEmpty() ? null : String.join("; ", warnings));
    }

    synchronized void refreshIfDue(Instant now) {
        if (download == null || now.isBefore(due)) {
            return;
        }
        due = now.plus(Collections.min(List.of(RETRY, validator.refresh())));
        try {
            T fresh = fetch(download);
            current = fresh;
            failure = null;
            due = now.plus(validator.refresh());
            LOG.info("Downloaded {}: {} entries, created {}", title(), fresh.entries(), fresh.created());
        } catch (IOException | RuntimeException e) {
            failure = Text.cause(e);
            LOG.warn("Could not download {}; next try at {}: {}", title(), due, failure);
        }
    }

    private T fetch(Download source) throws IOException {
        Path part = Files.createTempFile(Files.createDirectories(validator.cache()), list + "-", ".part");
        try {
            source.fetchInto(part);
            T fresh = read(part);
            T held = current;
            if (held != null && fresh.created().isBefore(held.created())) {
                throw new IOException(
                        "it is older (" + fresh.created() + ") than the copy in use (" + held.created() + ")");
            }
            Files.move(part, source.lastGood(), StandardCopyOption.ATOMIC_MOVE);
            return fresh;
        } finally {
            Files.deleteIfExists(part);
        }
    }

    private T read(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return parser.parse(in);
        }
    }

    private String title() {
        return "the " + list.toUpperCase(Locale.ROOT) + " of validator " + validator.id();
    }
}
