package org.launchgate.lordn;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.launchgate.config.Settings;
import org.launchgate.names.Words;
import org.launchgate.outbox.Clocks;
import org.launchgate.outbox.OperatorException;
import org.launchgate.store.LordnStream;
import org.launchgate.store.LordnUpload;
import org.launchgate.store.LordnUpload.Content;
import org.launchgate.store.LordnUpload.State;
import org.launchgate.store.LordnUploads;
import org.launchgate.store.Store;
import org.launchgate.tmch.LordnLog;

/** Files that the operator takes to the TMDB, and the logs that come back that way. */
final class Exports {
    private static final int KEPT = 100;
    private static final int ATTEMPTS = 5;

    private final Settings settings;
    private final Store store;
    private final Clocks clocks;

    Exports(Settings settings, Store store, Clocks clocks) {
        this.settings = settings;
        this.store = store;
        this.clocks = clocks;
    }

    /** The file is kept, so that a log can be matched to it. While nothing changes, the same file comes again. */
    String file(LordnStream stream) {
        List<QueuedRow> rows = store.read(tables -> QueuedRow.of(tables, stream, settings)).stream()
                .filter(QueuedRow::writable)
                .toList();
        Instant now = clocks.now();
        if (rows.isEmpty()) {
            return LordnFile.write(stream.kind(), now, rows).text();
        }
        // Another gateway may take the same creation time first.
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            Optional<Content> file = store.write(tables -> keep(tables.lordnUploads(), stream, rows, now));
            if (file.isPresent()) {
                return file.get().text();
            }
        }
        throw OperatorException.conflict("other files of " + stream + " are being made; try again");
    }

    private static Optional<Content> keep(LordnUploads uploads, LordnStream stream, List<QueuedRow> rows, Instant now) {
        Optional<LordnUpload> newest = uploads.newest(stream);
        Optional<Content> same = newest.filter(upload -> upload.state() == State.EXPORTED)
                .map(upload -> uploads.content(upload.id()))
                .filter(file -> LordnFile.holdsJust(file, rows));
        if (same.isPresent()) {
            return same;
        }
        Instant created = LordnFile.creationTime(newest, now);
        Content file = LordnFile.write(stream.kind(), created, rows);
        uploads.trimExports(stream, KEPT - 1);
        return uploads.insert(stream, created, State.EXPORTED, file).map(upload -> file);
    }

    LordnUpload recordLog(LordnStream stream, byte[] text) {
        LordnLog log;
        try {
            log = LordnLog.parse(new ByteArrayInputStream(text));
        } catch (IOException e) {
            throw OperatorException.invalid("the log cannot be read: " + e.getMessage());
        }
        LordnUpload upload = store.read(tables -> tables.lordnUploads().createdAt(stream, log.fileCreated()))
                .orElseThrow(() -> OperatorException.conflict("the log is for a file created at " + log.fileCreated()
                        + ", and " + stream + " has no such file"));
        Content file = store.read(tables -> tables.lordnUploads().content(upload.id()));
        Verdicts.mismatch(upload, file, log).ifPresent(cause -> {
            throw OperatorException.conflict(cause);
        });
        Instant now = clocks.now();
        LordnUpload judged = store.write(tables -> {
            Verdicts.record(tables, upload, file, log, now);
            return tables.lordnUploads().find(upload.id()).orElseThrow();
        });
        if (!log.id().equals(judged.logId()) || log.accepted() != (judged.state() == State.ACCEPTED)) {
            throw OperatorException.conflict(
                    "file " + judged.id() + " was " + Words.of(judged.state()) + " by another log");
        }
        return judged;
    }
}
