package org.launchgate.store;

import java.util.Optional;
import org.launchgate.names.DomainName;

/** The {@code registration} table. Launch data belongs to a ROID, so a later holder of the name sees none of it. */
public final class Registrations {
    private final Sql sql;

    Registrations(Sql sql) {
        this.sql = sql;
    }

    public void insert(String roid, DomainName name, Registration registration) {
        sql.change(
                "INSERT INTO registration (roid, name, launch) VALUES (?, ?, ?) ON CONFLICT DO NOTHING",
                roid,
                name,
                Columns.json(registration));
    }

    public Optional<Registration> find(String roid) {
        return sql.first(
                (row, context) -> Columns.json(row, "launch", Registration.class),
                "SELECT launch FROM registration WHERE roid = ?",
                roid);
    }
}
