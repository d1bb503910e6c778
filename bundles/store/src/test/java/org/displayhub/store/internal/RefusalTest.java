package org.displayhub.store.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.displayhub.store.internal.Stores.display;
import static org.displayhub.store.internal.Stores.run;
import static org.displayhub.store.internal.Stores.sql;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.Statement;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.displayhub.api.HubException;
import org.displayhub.api.spi.DisplayStore;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RefusalTest {
    @TempDir
    Path folder;

    @TempDir
    Path crashed;

    private Path file;

    @BeforeEach
    void fillStore() throws Exception {
        file = folder.resolve("displayhub.db");
        run(folder, store -> store.save(Stores.fleet(300)));
    }

    @Test
    void notADatabase() throws Exception {
        Files.writeString(file, "id,driver,address\n".repeat(100));
        Files.writeString(folder.resolve("displayhub.db-journal"), "not a journal either");
        assertRefusedUntouched(folder, "is damaged", "Restore a backup");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 50, 4096, 10_000})
    void cutShort(int length) throws Exception {
        Files.write(file, Arrays.copyOf(Files.readAllBytes(file), length));
        assertRefusedUntouched(folder, "is damaged", "Restore a backup");
    }

    @Test
    void aPageOverwritten() throws Exception {
        byte[] bytes = Files.readAllBytes(file);
        Arrays.fill(bytes, 4 * 4096, 5 * 4096, (byte) 0x55);
        Files.write(file, bytes);
        assertRefusedUntouched(folder, "is damaged", "Restore a backup");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            PRAGMA user_version = 999                             | newer DisplayHub (schema 999    | Run the newer release
            PRAGMA user_version = -1                              | no schema version               | Restore a backup
            PRAGMA application_id = 0                             | another program                 | Move it away
            DROP TABLE display                                    | lacks the column display.id     | Restore a backup
            ALTER TABLE display DROP COLUMN model                 | lacks the column display.model  | Restore a backup
            UPDATE display SET options = '{' WHERE id = 'd00007'  | display 'd00007' cannot be read | Restore a backup
            UPDATE display SET options = '[]' WHERE id = 'd00007' | display 'd00007' cannot be read | Restore a backup
            UPDATE display SET groups = 'null'                    | display 'd00000' cannot be read | Restore a backup
            """)
    void changedByAnotherProgram(String change, String cause, String remedy) throws Exception {
        sql(folder, change);
        assertRefusedUntouched(folder, cause, remedy);
    }

    @Test
    void newerOnlyInItsWriteAheadLog() throws Exception {
        try (Connection newer = Stores.connect(folder);
                Statement statement = newer.createStatement()) {
            statement.executeUpdate("PRAGMA journal_mode = WAL; PRAGMA user_version = 999");
            Stores.snapshot(folder, crashed);
        }
        assertThat(contents(crashed)).containsKeys("displayhub.db-wal", "displayhub.db-shm");
        assertRefusedUntouched(crashed, "newer DisplayHub", "Run the newer release");
    }

    @Test
    void newerWithAJournalToRollBack() throws Exception {
        sql(folder, "PRAGMA user_version = 999");
        crashInMidWrite();
        assertRefusedUntouched(crashed, "newer DisplayHub", "Run the newer release");
    }

    @Test
    void aJournalWithoutItsStore() throws Exception {
        crashInMidWrite();
        Files.delete(crashed.resolve("displayhub.db"));
        assertRefusedUntouched(crashed, "displayhub.db-journal is there", "side files");
    }

    @Test
    void aCrashInMidWriteIsNoDamage() throws Exception {
        crashInMidWrite();
        run(crashed, store -> assertThat(store.load()).isEqualTo(Stores.fleet(300)));
    }

    @Test
    void aCrashAtFirstStartIsNoDamage() throws Exception {
        Files.writeString(crashed.resolve("displayhub.db.new"), "half");
        Files.writeString(crashed.resolve("displayhub.db.new-journal"), "made");
        run(crashed, store -> assertThat(store.load()).isEmpty());
        assertThat(contents(crashed)).containsOnlyKeys("displayhub.db");
    }

    @Test
    void aFolderThatIsAFile() throws Exception {
        run(file, store -> assertRefused(store, "cannot be used", "Check that the folder exists"));
    }

    @Test
    void deletedWhileInUse() throws Exception {
        try (Database database = new Database(() -> folder)) {
            Files.delete(file);
            assertRefused(new SqliteDisplayStore(database), "cannot be used", "Check that the folder exists");
        }
        assertThat(file).doesNotExist();
    }

    @Test
    void openTwiceInOneProcess() throws Exception {
        try (Database first = new Database(() -> folder)) {
            assertRefusedUntouched(folder, "in use by another hub", "DISPLAYHUB_USERDATA");
            assertThat(new SqliteDisplayStore(first).load()).hasSize(300);
        }
    }

    @Test
    void closed() throws Exception {
        Database database = new Database(() -> folder);
        database.close();
        assertRefused(new SqliteDisplayStore(database), "is closed", "Try again");
    }

    /** Leaves a half-written store and its journal in {@link #crashed}. */
    private void crashInMidWrite() throws Exception {
        byte[] before = Files.readAllBytes(file);
        try (Connection connection = Stores.connect(folder);
                Statement statement = connection.createStatement()) {
            statement.executeUpdate("PRAGMA cache_size = 1; BEGIN; UPDATE display SET label = hex(zeroblob(500))");
            Stores.snapshot(folder, crashed);
        }
        assertThat(crashed.resolve("displayhub.db-journal")).isNotEmptyFile();
        assertThat(Files.readAllBytes(crashed.resolve("displayhub.db"))).isNotEqualTo(before);
    }

    private static void assertRefusedUntouched(Path folder, String cause, String remedy) throws IOException {
        Map<String, String> before = contents(folder);
        run(
                folder,
                store -> assertRefused(store, folder.resolve("displayhub.db").toString(), cause, remedy));
        assertThat(contents(folder)).isEqualTo(before);
    }

    private static void assertRefused(DisplayStore store, String... words) {
        for (ThrowingCallable use : List.<ThrowingCallable>of(
                store::load, () -> store.save(List.of(display("a"))), () -> store.delete("d00001"))) {
            assertThatExceptionOfType(HubException.class)
                    .isThrownBy(use)
                    .withMessageContainingAll(words)
                    .extracting(HubException::reason)
                    .isEqualTo(HubException.Reason.UNAVAILABLE);
        }
    }

    private static Map<String, String> contents(Path folder) throws IOException {
        Map<String, String> contents = new TreeMap<>();
        try (var files = Files.newDirectoryStream(folder, path -> !path.endsWith("displayhub.lock"))) {
            for (Path path : files) {
                contents.put(
                        path.getFileName().toString(),
                        Files.getLastModifiedTime(path) + HexFormat.of().formatHex(Files.readAllBytes(path)));
            }
        }
        return contents;
    }
}
