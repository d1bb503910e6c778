package org.displayhub.store.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.displayhub.store.internal.Stores.display;
import static org.displayhub.store.internal.Stores.fleet;
import static org.displayhub.store.internal.Stores.run;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import org.displayhub.api.DisplayConfig;
import org.displayhub.api.HubException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class DisplayStoreTest {
    @TempDir
    Path folder;

    @Test
    void everyFieldAndTypeOutlivesARestart() throws Exception {
        DisplayConfig hall = new DisplayConfig(
                        "007",
                        "Saal 'Ü' \"😀\"; --",
                        "lg",
                        "serial://COM3",
                        "1e3",
                        "p\0ß' ",
                        List.of("z", "10", "a b"),
                        Map.of())
                .withOption("text", "07")
                .withOption("textLikeFlag", "true")
                .withOption("empty", "")
                .withOption("number", Long.MIN_VALUE)
                .withOption("flag", true)
                .withOption("nested", Map.of("list", List.of(1, "1", List.of())));
        run(folder, store -> store.save(List.of(hall)));
        run(folder, store -> assertThat(store.load()).containsExactly(hall));
    }

    @Test
    void replacesAndDeletes() throws Exception {
        run(folder, store -> {
            store.save(List.of(display("a").withGroups("old"), display("b")));
            store.save(List.of(display("a").withModel("new")));
            store.delete("b");
            store.delete("never-there");
            assertThat(store.load()).containsExactly(display("a").withModel("new"));
        });
    }

    @Test
    void aNullPasswordMeansUnchanged() throws Exception {
        run(folder, store -> {
            store.save(List.of(display("a").withPassword("secret")));
            store.save(List.of(display("a").withPassword(null), display("b").withPassword(null)));
            assertThat(store.load()).extracting(DisplayConfig::password).containsExactly("secret", "");
        });
    }

    @Test
    void aDeletedPasswordLeavesTheFile() throws Exception {
        run(folder, store -> {
            store.save(List.of(display("a").withPassword("open-sesame"), display("b")));
            store.delete("a");
        });
        assertThat(folder.resolve("displayhub.db"))
                .content(StandardCharsets.ISO_8859_1)
                .doesNotContain("open-sesame");
    }

    @Test
    void aBatchThatFailsSavesNothingAndTheStoreGoesOn() throws Exception {
        run(folder, store -> store.save(List.of(display("kept"))));
        Stores.sql(
                folder,
                "CREATE TRIGGER full BEFORE INSERT ON display WHEN new.id = 'b' BEGIN SELECT raise(FAIL, 'no room'); END");
        run(folder, store -> {
            assertThatThrownBy(() -> store.save(List.of(display("a"), display("b"))))
                    .isInstanceOf(HubException.class)
                    .hasMessageContaining("no room");
            store.save(List.of(display("later")));
            assertThat(store.load()).containsExactly(display("kept"), display("later"));
        });
    }

    @Test
    void holdsTenThousandDisplays() throws Exception {
        List<DisplayConfig> fleet = fleet(10_000);
        run(folder, store -> store.save(fleet));
        run(folder, store -> assertThat(store.load()).isEqualTo(fleet));
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void theFolderMayHaveAnyName() throws Exception {
        Path odd = Files.createDirectory(folder.resolve("a b?mode=ro&x#%41"));
        run(odd, store -> store.save(List.of(display("a"))));
        run(odd, store -> assertThat(store.load()).containsExactly(display("a")));
        assertThat(folder.toFile().list()).containsExactly("a b?mode=ro&x#%41");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void filesAreOwnerOnly() throws Exception {
        Path data = folder.resolve("made/data");
        OwnerOnly.createFolder(data);
        run(data, store -> store.save(List.of(display("a"))));
        assertThat(data.toFile().list()).containsExactlyInAnyOrder("displayhub.db", "displayhub.lock");
        assertThat(permissions(data)).isEqualTo("rwx------");
        assertThat(permissions(data.resolve("displayhub.db"))).isEqualTo("rw-------");
        assertThat(permissions(data.resolve("displayhub.lock"))).isEqualTo("rw-------");

        Files.setPosixFilePermissions(data.resolve("displayhub.db"), PosixFilePermissions.fromString("rw-r--r--"));
        run(data, store -> assertThat(store.load()).hasSize(1));
        assertThat(permissions(data.resolve("displayhub.db"))).isEqualTo("rw-------");
    }

    private static String permissions(Path path) throws Exception {
        return PosixFilePermissions.toString(Files.getPosixFilePermissions(path));
    }
}
