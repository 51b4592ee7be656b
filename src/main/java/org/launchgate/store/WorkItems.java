package org.launchgate.store;

import static java.util.Objects.requireNonNullElse;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.statement.StatementContext;
import org.jspecify.annotations.Nullable;
import org.launchgate.names.RegistrarId;
import org.launchgate.names.Words;

/** The {@code outbox} table. Its schedule runs on real time. */
public final class WorkItems {
    static final String DUE = "SELECT * FROM outbox WHERE registrar = ? AND due_at <= ? ORDER BY due_at LIMIT ?";

    private final Sql sql;

    WorkItems(Sql sql) {
        this.sql = sql;
    }

    public Work add(ZonedName name, RegistrarId registrar, Task task, Instant due) {
        long id = sql.number(
                """
                INSERT INTO outbox (kind, name, zone, variant_key, registrar, task, stage, due_at, tries)
                VALUES (?, ?, ?, ?, ?, ?, ?, ?, 0) RETURNING id""",
                task.kind(),
                name.name(),
                name.zone(),
                name.variantKey(),
                registrar,
                Columns.json(task),
                Work.Stage.READY,
                due);
        return new Work(id, name, registrar, task, Work.Stage.READY, null, null, false, 0, null);
    }

    /** Saves how far it has come. */
    public void progress(Work work) {
        sql.changeOne(
                "UPDATE outbox SET task = ?, stage = ?, attempted_at = ?, in_flight_until = ? WHERE id = ?",
                Columns.json(work.task()),
                work.stage(),
                work.attempted(),
                work.inFlightUntil(),
                work.id());
    }

    /** Marks it as sent, unless another gateway has done so since {@code before} was read. */
    public void markSent(Work before, Work sent) {
        sql.changeOne(
                """
                UPDATE outbox SET stage = ?, attempted_at = ?, in_flight_until = ?
                WHERE id = ? AND COALESCE(in_flight_until, 0) = ?""",
                sent.stage(),
                sent.attempted(),
                sent.inFlightUntil(),
                sent.id(),
                requireNonNullElse(before.inFlightUntil(), Instant.EPOCH));
    }

    /** @param due null parks it */
    public void schedule(long id, @Nullable Instant due, int tries, @Nullable String note) {
        sql.change("UPDATE outbox SET due_at = ?, tries = ?, note = ? WHERE id = ?", due, tries, note, id);
    }

    /** Brings forward the registrar's work that is waiting for a later try. */
    public void hurry(RegistrarId registrar, Instant now) {
        sql.change("UPDATE outbox SET due_at = ? WHERE registrar = ? AND due_at > ?", now, registrar, now);
    }

    public boolean hasWaiting(RegistrarId registrar, Instant now) {
        return sql.exists("SELECT 1 FROM outbox WHERE registrar = ? AND due_at > ? LIMIT 1", registrar, now);
    }

    /** Fails if it is gone, so that whatever is stored with this happens once. */
    public void finish(Work work) {
        sql.changeOne("DELETE FROM outbox WHERE id = ?", work.id());
    }

    public Optional<Work> find(long id) {
        return sql.first(WorkItems::read, "SELECT * FROM outbox WHERE id = ?", id);
    }

    /** For the name and its variants. */
    public List<Work> on(ZonedName name) {
        return sql.list(WorkItems::read, "SELECT * FROM outbox WHERE variant_key = ?", name.variantKey());
    }

    /** Whether the name or a variant is being created or allocated. */
    public boolean creates(ZonedName name) {
        return sql.exists(
                "SELECT 1 FROM outbox WHERE variant_key = ? AND kind IN ('create', 'allocate')", name.variantKey());
    }

    public List<Work> due(RegistrarId registrar, Instant now, int limit) {
        return sql.list(WorkItems::read, DUE, registrar, now, limit);
    }

    /** Those with any work. Hops along the index, so that a long queue costs no more than a short one. */
    public List<RegistrarId> registrars() {
        List<RegistrarId> found = new ArrayList<>();
        String last = "";
        while (true) {
            List<String> next =
                    sql.texts("SELECT registrar FROM outbox WHERE registrar > ? ORDER BY registrar LIMIT 1", last);
            if (next.isEmpty()) {
                return found;
            }
            last = next.get(0);
            found.add(new RegistrarId(last));
        }
    }

    public long size() {
        return sql.number("SELECT COUNT(*) FROM outbox");
    }

    public long parked() {
        return sql.number("SELECT COUNT(*) FROM outbox WHERE due_at IS NULL");
    }

    static Work read(ResultSet row, StatementContext context) throws SQLException {
        return new Work(
                row.getLong("id"),
                ZonedName.read(row),
                Columns.registrar(row),
                Columns.json(
                        row,
                        "task",
                        Words.parse(Task.Kind.class, row.getString("kind")).type()),
                Words.parse(Work.Stage.class, row.getString("stage")),
                Columns.timeIfAny(row, "attempted_at"),
                Columns.timeIfAny(row, "in_flight_until"),
                Columns.timeIfAny(row, "due_at") == null,
                row.getInt("tries"),
                row.getString("note"));
    }
}
