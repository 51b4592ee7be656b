package org.launchgate.store;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import org.jdbi.v3.core.statement.DefaultStatementBuilder;
import org.jdbi.v3.core.statement.StatementContext;

/** Keeps one connection's prepared statements, since SQLite takes longer to compile a lookup than to run it. */
final class KeptStatements extends DefaultStatementBuilder {
    private static final int MAX_KEPT = 200;

    private final Map<String, PreparedStatement> idle = new HashMap<>();
    private final IdentityHashMap<Statement, String> lent = new IdentityHashMap<>();

    @Override
    public PreparedStatement create(Connection connection, String sql, StatementContext context) throws SQLException {
        PreparedStatement kept = idle.remove(sql);
        PreparedStatement statement = kept != null ? kept : connection.prepareStatement(sql);
        lent.put(statement, sql);
        return statement;
    }

    @Override
    public void close(Connection connection, String template, Statement statement) throws SQLException {
        String sql = lent.remove(statement);
        if (sql == null || idle.size() >= MAX_KEPT || idle.putIfAbsent(sql, (PreparedStatement) statement) != null) {
            super.close(connection, template, statement);
        }
    }

    @Override
    public void close(Connection connection) {
        // Closing the connection finalises its statements.
        idle.clear();
    }
}
