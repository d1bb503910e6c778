package org.displayhub.store.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.stream.Stream;

/** Decides whether a store may be used, without changing a byte of it. */
final class Inspection {
    private static final int SMALLEST_PAGE = 512;
    private static final String COLUMNS = """
            SELECT t.name || '.' || c.name FROM sqlite_schema t, pragma_table_info(t.name) c WHERE t.type = 'table'
            """;

    private Inspection() {}

    /** Returns the files beside a database that hold part of its content, as after a crash. */
    static List<Path> journals(Path file) {
        return Stream.of("-journal", "-wal")
                .map(suffix -> file.resolveSibling(file.getFileName() + suffix))
                .filter(Files::exists)
                .toList();
    }

    /** Throws one of the {@link Refusals} unless the file is a sound store that this schema can take. */
    static void check(Path file, Schema schema) throws IOException, SQLException {
        if (Files.size(file) < SMALLEST_PAGE) {
            // SQLite would take it for a new database.
            throw Refusals.damaged(file, "it is only " + Files.size(file) + " bytes long");
        } else if (!journals(file).isEmpty()) {
            checkRecoveredCopy(file, schema);
        } else {
            try (Connection connection = Sqlite.openUntouched(file)) {
                check(connection, file, schema);
            }
        }
    }

    /** The true content shows only after recovery, which rewrites the file and deletes its journal. */
    private static void checkRecoveredCopy(Path file, Schema schema) throws IOException, SQLException {
        Path scratch = Files.createTempDirectory("displayhub-store"); // owner-only
        try {
            Path copy = Files.copy(file, scratch.resolve(file.getFileName()));
            for (Path journal : journals(file)) {
                Files.copy(journal, scratch.resolve(journal.getFileName()));
            }
            try (Connection connection = Sqlite.open(copy)) {
                check(connection, file, schema);
            }
        } finally {
            try (Stream<Path> copies = Files.list(scratch)) {
                for (Path copy : copies.toList()) {
                    Files.delete(copy);
                }
            }
            Files.delete(scratch);
        }
    }

    private static void check(Connection connection, Path file, Schema schema) throws SQLException {
        if (Sqlite.pragma(connection, "application_id") != Schema.APPLICATION_ID) {
            throw Refusals.foreign(file);
        }
        int version = Sqlite.pragma(connection, "user_version");
        if (version > schema.version()) {
            throw Refusals.newer(file, version, schema.version());
        } else if (version < 1) {
            throw Refusals.damaged(file, "it has no schema version");
        }
        String verdict = Sqlite.column(connection, "PRAGMA integrity_check(1)").get(0);
        if (!verdict.equals("ok")) {
            throw Refusals.damaged(file, "SQLite says " + verdict.replace('\n', ' '));
        }
        List<String> present = Sqlite.column(connection, COLUMNS);
        for (String column : columnsOf(schema.at(version))) {
            if (!present.contains(column)) {
                throw Refusals.damaged(file, "it lacks the column " + column);
            }
        }
    }

    private static List<String> columnsOf(Schema schema) throws SQLException {
        try (Connection model = Sqlite.openInMemory()) {
            schema.migrate(model);
            return Sqlite.column(model, COLUMNS);
        }
    }
}
