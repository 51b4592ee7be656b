package org.launchgate.lordn;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.launchgate.config.Settings;
import org.launchgate.names.Words;
import org.launchgate.outbox.Clocks;
import org.launchgate.outbox.OperatorException;
import org.launchgate.store.LordnStream;
import org.launchgate.store.LordnUpload;
import org.launchgate.store.LordnUpload.Content;
import org.launchgate.store.LordnUpload.State;
import org.launchgate.store.Store;
import org.launchgate.tmch.LordnLog;
import org.launchgate.tmch.Tmdb;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Carries one stream's files to the TMDB, one at a time, and their logs back. */
final class Courier {
    private static final Logger LOG = LoggerFactory.getLogger(Courier.class);
    private static final Duration PAUSE = Duration.ofMinutes(1);

    /** After this a file that gets nowhere makes way for a new one. A row sent twice only earns a warning. */
    private static final Duration PATIENCE = Duration.ofHours(6);

    private final LordnStream stream;
    private final Duration every;
    private final Tmdb tmdb;
    private final Settings settings;
    private final Store store;
    private final Clocks clocks;

    /** When all the rows were last found held back; this spares each tick from reading them again. */
    private volatile @Nullable Instant foundNothing;

    Courier(LordnStream stream, Duration every, Tmdb tmdb, Settings settings, Store store, Clocks clocks) {
        this.stream = stream;
        this.every = every;
        this.tmdb = tmdb;
        this.settings = settings;
        this.store = store;
        this.clocks = clocks;
    }

    /** Returns whether it did anything. */
    boolean runDue() {
        // The second look is under the lock: another gateway may have just done the work.
        return due() && store.ifFree(stream.lock(), () -> due() && step()).orElse(false);
    }

    /** Sends at once, whatever the schedule, and with the rows that the TMDB refused. */
    LordnUpload force() {
        long id = store.ifFree(stream.lock(), () -> {
                    LordnUpload upload = underWay()
                            .or(() -> draw(true))
                            .orElseThrow(() -> OperatorException.conflict(stream + " has no row that can be sent"));
                    if (upload.state() == State.AWAITING_LOG) {
                        throw OperatorException.conflict(
                                "file " + upload.id() + " of " + stream + " still waits for its log");
                    }
                    send(upload);
                    return upload.id();
                })
                .orElseThrow(() -> OperatorException.conflict(stream + " is being sent now"));
        return store.read(tables -> tables.lordnUploads().find(id)).orElseThrow();
    }

    void rowsChanged() {
        foundNothing = null;
    }

    /** The earliest time for the next scheduled file. */
    Instant nextFile(Optional<LordnUpload> lastSent, Instant now) {
        return lastSent.map(last -> last.created().plus(every))
                .filter(now::isBefore)
                .orElse(now);
    }

    private boolean due() {
        Instant now = clocks.now();
        return store.read(tables -> {
            Optional<LordnUpload> last = tables.lordnUploads().lastSent(stream);
            if (last.isPresent() && last.get().underWay()) {
                return rested(last.get().asked(), now);
            }
            return nextFile(last, now).equals(now)
                    && rested(foundNothing, now)
                    && tables.lordnEntries().anyUnreported(stream);
        });
    }

    // A clock that was set back must not stop the work until it catches up.
    private static boolean rested(@Nullable Instant since, Instant now) {
        return since == null || Duration.between(since, now).abs().compareTo(PAUSE) >= 0;
    }

    private boolean step() {
        Optional<LordnUpload> upload = underWay().or(() -> draw(false));
        if (upload.isEmpty()) {
            foundNothing = clocks.now();
        } else if (upload.get().state() == State.SENDING) {
            send(upload.get());
        } else {
            fetchLog(upload.get());
        }
        return upload.isPresent();
    }

    private Optional<LordnUpload> underWay() {
        return store.read(tables -> tables.lordnUploads().lastSent(stream)).filter(LordnUpload::underWay);
    }

    /** Stores the next file, before anything is sent. */
    private Optional<LordnUpload> draw(boolean forced) {
        List<QueuedRow> rows = store.read(tables -> QueuedRow.of(tables, stream, settings)).stream()
                .filter(row -> forced ? row.writable() : row.state() == QueuedRow.State.READY)
                .toList();
        if (rows.isEmpty() || (!forced && rejectedAsIs(rows))) {
            return Optional.empty();
        }
        Instant now = clocks.now();
        return store.write(tables -> {
            Instant created = LordnFile.creationTime(tables.lordnUploads().newest(stream), now);
            return tables.lordnUploads()
                    .insert(stream, created, State.SENDING, LordnFile.write(stream.kind(), created, rows));
        });
    }

    private boolean rejectedAsIs(List<QueuedRow> rows) {
        return store.read(tables -> tables.lordnUploads()
                .lastSent(stream)
                .filter(last -> last.state() == State.REJECTED)
                .filter(last -> LordnFile.holdsJust(tables.lordnUploads().content(last.id()), rows))
                .isPresent());
    }

    private void send(LordnUpload upload) {
        Content file = begin(upload);
        try {
            URI log = tmdb.upload(
                    stream.zone(), Words.of(stream.kind()), file.text().getBytes(UTF_8));
            store.change(tables -> tables.lordnUploads().taken(upload.id(), log.toString()));
            LOG.info("LORDN {}: the TMDB took file {} with {} rows", stream, upload.id(), upload.rows());
        } catch (Tmdb.RefusedException e) {
            note(upload, State.FAILED, cause(e));
        } catch (IOException e) {
            stalled(upload, cause(e));
        }
    }

    private void fetchLog(LordnUpload upload) {
        Content file = begin(upload);
        try {
            Optional<LordnLog> log = tmdb.log(URI.create(requireNonNull(upload.logUrl())));
            if (log.isPresent()) {
                Verdicts.mismatch(upload, file, log.get())
                        .ifPresentOrElse(
                                cause -> note(upload, State.FAILED, cause), () -> record(upload, file, log.get()));
            } else if (overdue(upload)) {
                note(upload, State.FAILED, "the TMDB gave no log in " + PATIENCE.toHours() + " hours");
            } else if (upload.note() != null) {
                store.change(tables -> tables.lordnUploads().note(upload, upload.state(), null));
            }
        } catch (IOException e) {
            stalled(upload, cause(e));
        }
    }

    /** The time is stored before the request, so that neither a crash nor another gateway asks again too soon. */
    private Content begin(LordnUpload upload) {
        Instant now = clocks.now();
        store.change(tables -> tables.lordnUploads().asking(upload.id(), now));
        return store.read(tables -> tables.lordnUploads().content(upload.id()));
    }

    private void record(LordnUpload upload, Content file, LordnLog log) {
        Instant now = clocks.now();
        store.change(tables -> Verdicts.record(tables, upload, file, log, now));
        LOG.info("LORDN {}: the TMDB {} file {}", stream, log.accepted() ? "accepted" : "rejected", upload.id());
    }

    private void stalled(LordnUpload upload, String cause) {
        note(upload, overdue(upload) ? State.FAILED : upload.state(), cause);
    }

    private boolean overdue(LordnUpload upload) {
        // Never at the first request of a state, which after an outage may come late.
        return upload.asked() != null && !clocks.now().isBefore(upload.created().plus(PATIENCE));
    }

    private void note(LordnUpload upload, State next, String cause) {
        store.change(tables -> tables.lordnUploads().note(upload, next, cause));
    }

    private static String cause(IOException e) {
        return requireNonNullElse(e.getMessage(), e.getClass().getSimpleName()).replaceAll("\\p{Cc}", " ");
    }
}
