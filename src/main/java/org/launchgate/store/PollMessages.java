package org.launchgate.store;

import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import org.launchgate.names.RegistrarId;

/** The {@code poll_message} table, and its counts. */
public final class PollMessages {
    /** With the random part after it, keeps these ids apart from the registry's. */
    private static final String PREFIX = "launchgate-";

    private final Sql sql;

    PollMessages(Sql sql) {
        this.sql = sql;
    }

    public record Queued(String id, Instant at, PollMessage message) {}

    public static boolean isOurs(String id) {
        return id.startsWith(PREFIX);
    }

    public void add(RegistrarId registrar, Instant now, PollMessage message) {
        sql.change(
                "INSERT INTO poll_message (public_id, registrar, queued_at, message) VALUES (?, ?, ?, ?)",
                PREFIX + UUID.randomUUID(),
                registrar,
                now,
                Columns.json(message));
        sql.change("""
                INSERT INTO poll_queue (registrar, size) VALUES (?, 1)
                ON CONFLICT (registrar) DO UPDATE SET size = poll_queue.size + 1""", registrar);
    }

    public long size(RegistrarId registrar) {
        return sql.number("SELECT size FROM poll_queue WHERE registrar = ?", registrar);
    }

    public Optional<Queued> oldest(RegistrarId registrar) {
        return sql.first(
                (row, context) -> new Queued(
                        row.getString("public_id"),
                        Columns.time(row, "queued_at"),
                        Columns.json(row, "message", PollMessage.class)),
                "SELECT * FROM poll_message WHERE registrar = ? ORDER BY id LIMIT 1",
                registrar);
    }

    /** Returns false if the registrar has no such message. */
    public boolean remove(RegistrarId registrar, String id) {
        if (sql.change("DELETE FROM poll_message WHERE public_id = ? AND registrar = ?", id, registrar) == 0) {
            return false;
        }
        sql.changeOne("UPDATE poll_queue SET size = size - 1 WHERE registrar = ?", registrar);
        return true;
    }
}
