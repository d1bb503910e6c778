package org.displayhub.store.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.displayhub.api.DisplayConfig;
import org.displayhub.api.spi.DisplayStore;

/** What the tests of the store share. */
final class Stores {
    private Stores() {}

    static DisplayConfig display(String id) {
        return DisplayConfig.of(id, "pjlink", "tcp://192.0.2.10").withPassword("");
    }

    static List<DisplayConfig> fleet(int size) {
        return IntStream.range(0, size)
                .mapToObj(i -> display("d%05d".formatted(i))
                        .withGroups("floor " + i % 9)
                        .withOption("pollMs", i))
                .toList();
    }

    /** Opens the store, uses it and closes it, as one run of the hub does. */
    static void run(Path folder, Consumer<DisplayStore> use) throws IOException {
        try (Database database = new Database(() -> folder)) {
            use.accept(new SqliteDisplayStore(database));
        }
    }

    /** Opens the store's file as another program would. */
    static Connection connect(Path folder) throws SQLException {
        return DriverManager.getConnection("jdbc:sqlite:" + folder.resolve("displayhub.db"));
    }

    static void sql(Path folder, String script) throws SQLException {
        try (Connection connection = connect(folder);
                Statement statement = connection.createStatement()) {
            statement.executeUpdate(script);
        }
    }

    /** Copies a database that is open, which gives the files that a crash at this moment would leave. */
    static void snapshot(Path from, Path to) throws IOException {
        try (var files = Files.newDirectoryStream(from, "displayhub.db*")) {
            for (Path file : files) {
                Files.copy(file, to.resolve(file.getFileName()));
            }
        }
    }
}
