package org.launchgate.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.statement.StatementContext;
import org.launchgate.names.DomainName;

/** The {@code redemption} table. */
public final class Redemptions {
    static final String DUE = "SELECT * FROM redemption WHERE purge_due <= ? ORDER BY purge_due LIMIT ?";

    private final Sql sql;

    Redemptions(Sql sql) {
        this.sql = sql;
    }

    /** Replaces one that the same domain was left with under an earlier sponsor. */
    public void insert(Redemption held) {
        sql.change("DELETE FROM redemption WHERE roid = ?", held.roid());
        sql.change(
                """
                INSERT INTO redemption (roid, name, zone, registrar, deletion, expires_at, reported, purge_due)
                VALUES (?, ?, ?, ?, ?, ?, FALSE, ?)""",
                held.roid(),
                held.name(),
                held.zone(),
                held.registrar(),
                Columns.json(held.deletion()),
                held.expires(),
                held.purgeDue());
    }

    public void updateRestore(Redemption held) {
        sql.changeOne(
                "UPDATE redemption SET restore_deadline = ?, reported = ?, purge_due = ? WHERE roid = ?",
                held.restoreDeadline(),
                held.reported(),
                held.reported() ? null : held.purgeDue(),
                held.roid());
    }

    /** Returns false if another has already recorded it. */
    public boolean advanceExpiry(String roid, Instant expires) {
        return sql.change(
                        "UPDATE redemption SET expires_at = ? WHERE roid = ? AND expires_at < ?",
                        expires,
                        roid,
                        expires)
                == 1;
    }

    public void delete(String roid) {
        sql.change("DELETE FROM redemption WHERE roid = ?", roid);
    }

    public Optional<Redemption> find(String roid) {
        return sql.first(Redemptions::read, "SELECT * FROM redemption WHERE roid = ?", roid);
    }

    /** Newest first. There are several only if the registry reused the name behind the gateway. */
    public List<Redemption> of(DomainName name) {
        return sql.list(Redemptions::read, "SELECT * FROM redemption WHERE name = ? ORDER BY id DESC", name);
    }

    public List<Redemption> due(Instant now, int limit) {
        return sql.list(Redemptions::read, DUE, now, limit);
    }

    /** Takes a due purge off the schedule; false if it is no longer due, or another gateway was first. */
    public boolean claimPurge(String roid, Instant now) {
        return sql.change("UPDATE redemption SET purge_due = NULL WHERE roid = ? AND purge_due <= ?", roid, now) == 1;
    }

    static Redemption read(ResultSet row, StatementContext context) throws SQLException {
        return new Redemption(
                row.getString("roid"),
                Columns.name(row),
                row.getString("zone"),
                Columns.registrar(row),
                Columns.json(row, "deletion", Redemption.Deletion.class),
                Columns.timeIfAny(row, "expires_at"),
                Columns.timeIfAny(row, "restore_deadline"),
                row.getBoolean("reported"));
    }
}
