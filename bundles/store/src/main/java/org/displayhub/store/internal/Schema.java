package org.displayhub.store.internal;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;

/**
 * The tables, as the SQL scripts that build them. A store's version is the number of scripts that it has had.
 *
 * @param migrations only ever appended to: a released script has already run on users' stores
 */
record Schema(List<String> migrations) {
    /** Marks the file as ours: "DHub" in ASCII. */
    static final int APPLICATION_ID = 0x44487562;

    static final Schema CURRENT = new Schema(List.of("""
            CREATE TABLE display (
                id       TEXT PRIMARY KEY,
                label    TEXT NOT NULL,
                driver   TEXT NOT NULL,
                address  TEXT NOT NULL,
                model    TEXT NOT NULL,
                password TEXT NOT NULL,
                groups   TEXT NOT NULL, -- JSON array
                options  TEXT NOT NULL  -- JSON object
            ) STRICT;
            """, """
            CREATE TABLE document (
                kind TEXT NOT NULL,
                id   TEXT NOT NULL,
                json TEXT NOT NULL,
                PRIMARY KEY (kind, id)
            ) STRICT, WITHOUT ROWID;
            """, """
            CREATE TABLE history (
                id       INTEGER PRIMARY KEY,
                time     INTEGER NOT NULL, -- milliseconds since 1970
                kind     TEXT NOT NULL,
                display  TEXT NOT NULL,
                message  TEXT,
                command  TEXT,
                origin   TEXT,
                channel  TEXT,
                action   TEXT,
                value    TEXT,             -- JSON
                withheld INTEGER,
                outcome  TEXT,
                status   TEXT,
                detail   TEXT,
                lost     INTEGER
            ) STRICT;
            CREATE INDEX history_by_kind ON history (kind);
            CREATE INDEX history_by_display ON history (display);
            """));

    int version() {
        return migrations.size();
    }

    /** Returns the schema as it was at an earlier version. */
    Schema at(int version) {
        return new Schema(migrations.subList(0, version));
    }

    /** Runs the scripts that a database lacks, in the caller's transaction. Writes nothing if it lacks none. */
    void migrate(Connection connection) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            for (int done = Sqlite.pragma(connection, "user_version"); done < version(); done++) {
                statement.executeUpdate(migrations.get(done));
                statement.executeUpdate("PRAGMA application_id = " + APPLICATION_ID);
                statement.executeUpdate("PRAGMA user_version = " + (done + 1));
            }
        }
    }
}
