package org.displayhub.store.internal;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteDataSource;
import org.sqlite.SQLiteOpenMode;

/** Opens SQLite connections. A data source, unlike {@code DriverManager}, works across bundle refreshes. */
final class Sqlite {
    private Sqlite() {}

    /** Opens an existing file, with a transaction begun. Closing without a commit rolls back. */
    static Connection open(Path file) throws SQLException {
        SQLiteConfig config = new SQLiteConfig();
        config.resetOpenMode(SQLiteOpenMode.CREATE);
        config.enforceForeignKeys(true);
        // Deleting the journal is the commit, and only EXTRA makes that deletion survive a power cut.
        config.setPragma(SQLiteConfig.Pragma.SYNCHRONOUS, "EXTRA");
        // Overwrite what is deleted, so that old passwords do not linger in free pages.
        config.setPragma(SQLiteConfig.Pragma.SECURE_DELETE, "true");
        Connection connection = connect(config, file.toUri().toString());
        connection.setAutoCommit(false);
        return connection;
    }

    /** Opens a file so that SQLite writes nothing, makes no side file and heeds none. */
    static Connection openUntouched(Path file) throws SQLException {
        SQLiteConfig config = new SQLiteConfig();
        config.setReadOnly(true);
        return connect(config, file.toUri() + "?immutable=1");
    }

    static Connection openInMemory() throws SQLException {
        return connect(new SQLiteConfig(), ":memory:");
    }

    static int pragma(Connection connection, String name) throws SQLException {
        return Integer.parseInt(column(connection, "PRAGMA " + name).get(0));
    }

    /** Returns the first column of a query's rows. */
    static List<String> column(Connection connection, String query) throws SQLException {
        try (Statement statement = connection.createStatement();
                ResultSet rows = statement.executeQuery(query)) {
            List<String> values = new ArrayList<>();
            while (rows.next()) {
                values.add(rows.getString(1));
            }
            return values;
        }
    }

    private static Connection connect(SQLiteConfig config, String location) throws SQLException {
        SQLiteDataSource source = new SQLiteDataSource(config);
        source.setUrl("jdbc:sqlite:" + location);
        return source.getConnection();
    }
}
