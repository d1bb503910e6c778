package org.displayhub.store.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.displayhub.api.DisplayConfig;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Starts from {@code version-1.db}, which stands for users' stores: never regenerate it. */
class SchemaTest {
    private static final List<DisplayConfig> VERSION_1 = List.of(
            new DisplayConfig(
                            "hall",
                            "Hörsaal 1",
                            "pjlink",
                            "tcp://192.0.2.10",
                            "",
                            "example",
                            List.of("north", "floor 1"),
                            Map.of())
                    .withOption("inputNames", "31=Laptop")
                    .withOption("pollMs", 5000),
            new DisplayConfig("wall", "wall", "lg", "serial:///dev/ttyUSB0", "signage", "", List.of(), Map.of())
                    .withOption("setId", "07")
                    .withOption("wake", true));

    @TempDir
    Path folder;

    @BeforeEach
    void copyFixture() throws Exception {
        try (InputStream fixture = getClass().getResourceAsStream("version-1.db")) {
            Files.copy(fixture, folder.resolve("displayhub.db"));
        }
    }

    @Test
    void version1AlwaysOpens() throws Exception {
        Stores.run(folder, store -> {
            assertThat(store.load()).isEqualTo(VERSION_1);
            store.save(List.of(Stores.display("new")));
            assertThat(store.load()).hasSize(3);
        });
    }

    @Test
    void laterMigrationsRunOnceAndKeepTheData() throws Exception {
        Schema later =
                plus("CREATE TABLE scene (id TEXT); INSERT INTO scene VALUES ('a')", "INSERT INTO scene VALUES ('b')");
        for (int start = 0; start < 2; start++) {
            try (Database database = new Database(folder, later)) {
                List<String> scenes =
                        database.transact(connection -> Sqlite.column(connection, "SELECT id FROM scene"));
                assertThat(scenes).containsExactly("a", "b");
                assertThat(new SqliteDisplayStore(database).load()).isEqualTo(VERSION_1);
            }
        }
    }

    @Test
    void aMigrationThatFailsUndoesThoseBeforeIt() throws Exception {
        byte[] before = Files.readAllBytes(folder.resolve("displayhub.db"));
        try (Database database = new Database(folder, plus("DELETE FROM display", "DROP TABLE absent"))) {
            assertThatThrownBy(new SqliteDisplayStore(database)::load).hasMessageContaining("no such table: absent");
        }
        assertThat(folder.resolve("displayhub.db")).hasBinaryContent(before);
    }

    private static Schema plus(String... migrations) {
        return new Schema(Stream.concat(Schema.CURRENT.migrations().stream(), Stream.of(migrations))
                .toList());
    }
}
