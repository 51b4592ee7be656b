package org.launchgate.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import org.jdbi.v3.core.statement.StatementContext;
import org.jspecify.annotations.Nullable;
import org.launchgate.names.Words;

/** The {@code audit} table. */
public final class AuditTrail {
    private final Sql sql;

    AuditTrail(Sql sql) {
        this.sql = sql;
    }

    /** Returns the new row's id. */
    public long start(
            Instant at,
            AuditEntry.Channel channel,
            @Nullable String address,
            String action,
            @Nullable String subject,
            @Nullable String detail) {
        return sql.number(
                "INSERT INTO audit (at, channel, address, action, subject, detail, outcome) VALUES (?, ?, ?, ?, ?, ?, ?) RETURNING id",
                at,
                channel,
                address,
                action,
                subject,
                detail,
                AuditEntry.Outcome.STARTED);
    }

    public void finish(long id, AuditEntry.Outcome outcome, @Nullable String message) {
        sql.changeOne("UPDATE audit SET outcome = ?, message = ? WHERE id = ?", outcome, message, id);
    }

    /** Newest first. */
    public Page<AuditEntry> list(@Nullable String action, @Nullable String subject, Window window) {
        return new Selection(sql, "audit")
                .where("action = ?", action)
                .where("subject = ?", subject)
                .newestFirst(window, AuditTrail::read);
    }

    private static AuditEntry read(ResultSet row, StatementContext context) throws SQLException {
        return new AuditEntry(
                row.getLong("id"),
                Columns.time(row, "at"),
                Words.parse(AuditEntry.Channel.class, row.getString("channel")),
                row.getString("address"),
                row.getString("action"),
                row.getString("subject"),
                row.getString("detail"),
                Words.parse(AuditEntry.Outcome.class, row.getString("outcome")),
                row.getString("message"));
    }
}
