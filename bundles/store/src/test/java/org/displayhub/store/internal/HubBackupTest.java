package org.displayhub.store.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import org.displayhub.api.DisplayConfig;
import org.displayhub.api.spi.HubBackups;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class HubBackupTest {
    private static final DisplayConfig HALL = Stores.display("hall").withPassword("beamer");

    @TempDir
    Path scratch;

    private final ByteArrayOutputStream said = new ByteArrayOutputStream();
    private Path live;
    private Path other;
    private Path backup;
    private Database database;
    private HubBackups backups;

    @BeforeEach
    void runAHub() throws IOException {
        live = Files.createDirectory(scratch.resolve("live"));
        other = scratch.resolve("other");
        backup = scratch.resolve("backup.zip");
        database = new Database(() -> live);
        backups = new HubBackupService(database, () -> live);
        new SqliteDisplayStore(database).save(List.of(HALL));
    }

    @AfterEach
    void stop() throws IOException {
        database.close();
    }

    @Test
    void restoresAllThatAnyPartKeeps() throws IOException {
        new SqliteDocuments(database).save("scene", "evening", "{}");
        Files.writeString(Files.createDirectories(live.resolve("later/part")).resolve("a b.txt"), "kept");
        Files.writeString(Files.createDirectory(live.resolve("hub-backups")).resolve("old.zip"), "left out");
        assertThat(backups.write(backup).files()).isEqualTo(2);

        assertThat(restore(other)).isZero();
        assertThat(other.resolve("later/part/a b.txt")).hasContent("kept");
        try (Database restored = new Database(() -> other)) {
            assertThat(new SqliteDisplayStore(restored).load()).containsExactly(HALL);
            assertThat(new SqliteDocuments(restored).load("scene")).isEqualTo(Map.of("evening", "{}"));
        }
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void followsLinksAndKeepsAllOwnerOnly() throws IOException {
        Files.createSymbolicLink(live.resolve("token"), Files.writeString(scratch.resolve("elsewhere"), "t"));
        Files.createSymbolicLink(live.resolve("broken"), scratch.resolve("nothing"));
        assertThat(backups.write(backup).skipped()).containsExactly("broken");

        assertThat(restore(other)).isZero();
        assertThat(other.resolve("token")).hasContent("t");
        for (Path file : List.of(backup, other.resolve("token"), other.resolve("displayhub.db"))) {
            assertThat(Files.getPosixFilePermissions(file)).isEqualTo(PosixFilePermissions.fromString("rw-------"));
        }
    }

    @Test
    void holdsWholeChangesWhileTheHubWrites() throws IOException {
        AtomicBoolean done = new AtomicBoolean();
        CompletableFuture<Void> writer = CompletableFuture.runAsync(() -> {
            for (int i = 0; !done.get(); i++) {
                new SqliteDisplayStore(database).save(List.of(Stores.display("a" + i), Stores.display("b" + i)));
            }
        });
        try {
            for (int round = 0; round < 3; round++) {
                Files.deleteIfExists(backup);
                backups.write(backup);
                assertThat(restore(other, "--replace")).isZero();
                Stores.run(other, store -> assertThat(store.load().size()).isOdd());
            }
        } finally {
            done.set(true);
            writer.join();
        }
    }

    @Test
    void neverReplacesABackup() throws IOException {
        Files.writeString(backup, "mine");
        assertThatThrownBy(() -> backups.write(backup)).isInstanceOf(FileAlreadyExistsException.class);
        assertThat(backup).hasContent("mine");
    }

    @Test
    void refusesAFolderInUse() throws IOException {
        backups.write(backup);
        assertThat(restore(live, "--replace")).isOne();
        assertThat(said.toString(UTF_8)).contains("A hub is running");
    }

    @Test
    void replacesOnlyOnRequestAndKeepsWhatWasThere() throws IOException {
        backups.write(backup);
        Files.writeString(Files.createDirectory(other).resolve("displayhub.db-journal"), "stale");
        assertThat(restore(other)).isOne();
        assertThat(said.toString(UTF_8)).contains("--replace");

        assertThat(restore(other, "--replace")).isZero();
        assertThat(other.resolve("hub-backups")).isDirectoryRecursivelyContaining("glob:**displayhub.db-journal");
        assertThat(other.resolve("displayhub.db-journal")).doesNotExist();
        Stores.run(other, store -> assertThat(store.load()).containsExactly(HALL));
    }

    @Test
    void refusesABackupThatIsCutShortOrAltered() throws IOException {
        backups.write(backup);
        byte[] whole = Files.readAllBytes(backup);
        try (FileSystem zip = FileSystems.newFileSystem(backup)) {
            Files.writeString(zip.getPath("userdata/displayhub.db"), "altered");
        }
        assertRefused("is not as it was saved");
        Files.write(backup, Arrays.copyOf(whole, whole.length / 2));
        assertRefused("is damaged");
    }

    @Test
    void refusesANameOutsideTheFolder() throws IOException {
        Path file = Files.writeString(scratch.resolve("text"), "text");
        pack(Map.of("displayhub.db", file, "../../escaped", file));
        assertRefused("has no place in a backup");
        assertThat(scratch.resolve("escaped")).doesNotExist();
    }

    @Test
    void refusesAStoreThatThisReleaseCouldNotOpen() throws Exception {
        database.close();
        Stores.sql(live, "PRAGMA user_version = 999");
        pack(Map.of("displayhub.db", live.resolve("displayhub.db")));
        assertRefused("newer DisplayHub");
    }

    private void pack(Map<String, Path> files) throws IOException {
        try (OutputStream out = Files.newOutputStream(backup)) {
            Archive.pack(files, out);
        }
    }

    private void assertRefused(String why) throws IOException {
        Path token = Files.writeString(Files.createDirectories(other).resolve("token"), "mine");
        said.reset();
        assertThat(restore(other, "--replace")).isOne();
        assertThat(said.toString(UTF_8)).startsWith("Not restored.").contains(why);
        assertThat(token).hasContent("mine");
        assertThat(other.toFile().list()).containsExactlyInAnyOrder("token", "displayhub.lock");
    }

    private int restore(Path folder, String... options) {
        List<String> arguments = new ArrayList<>(List.of(options));
        arguments.add(backup.toString());
        PrintStream out = new PrintStream(said, true, UTF_8);
        return RestoreMain.run(
                arguments, Map.of("DISPLAYHUB_USERDATA", folder.toString()), scratch.resolve("none.cfg"), out, out);
    }
}
