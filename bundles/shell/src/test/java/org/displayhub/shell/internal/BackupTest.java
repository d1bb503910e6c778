package org.displayhub.shell.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Future;
import org.displayhub.api.Command;
import org.displayhub.backup.internal.BackupService;
import org.junit.jupiter.api.Test;

class BackupTest extends ShellFixture {
    private Path install() {
        console.install(new BackupService(displays));
        addHall();
        return userData.resolve("display-backups");
    }

    @Test
    void savesComparesAndRestores() throws Exception {
        Path folder = install();
        assertThat(run("display:backup hall a.yaml"))
                .contains("hall: saved 3 of 3 settings to " + folder.resolve("a.yaml"));
        assertThat(console.complete("display:restore hall ")).containsExactly("a.yaml");
        projector.values.put("brightness", "7");

        assertThat(run("display:restore hall a.yaml --dry-run"))
                .contains("brightness|7|0|", "hall (dry run): 1 to set, 2 unchanged");
        assertThat(projector.changes).isEmpty();
        assertThat(run("display:restore hall a.yaml")).contains("hall: 1 set, 2 unchanged");
        assertThat(projector.changes).containsExactly("set brightness 0");
    }

    @Test
    void neverReplacesAFileUnasked() throws Exception {
        Path folder = install();
        run("display:backup hall");
        assertThat(folder.toFile().list()).singleElement().asString().matches("hall-[0-9-]+\\.yaml");
        Path file = Files.writeString(folder.resolve("a.yaml"), "mine");

        assertFails("display:backup hall a.yaml").endsWith("exists; --force replaces it");
        assertFails("display:backup hall absent/a.yaml").contains("is not a folder");
        projector.values.put("power", "off");
        assertFails("display:backup hall a.yaml --force").contains("standby");
        assertThat(file).hasContent("mine");

        projector.values.put("power", "on");
        run("display:backup hall a.yaml --force");
        assertThat(file).content().contains("brightness: 0");
        assertThat(folder.toFile().list()).hasSize(2);
    }

    @Test
    void whatIsNotSetIsListedAndFailsTheCommand() throws Exception {
        install();
        Files.writeString(
                userData.resolve("a.yaml"), "displayhub-settings: 1\nsettings:\n  zoom: 1\n  brightness: 2\n");
        Files.writeString(userData.resolve("b.yaml"), "displayhub-settings: 1\nsettings:\n  zoom:\n");
        projector.refusal = "locked\u001b[2J";

        assertFails("display:restore hall ../a.yaml").isEqualTo("hall: 1 unsupported, 1 failed");
        assertThat(console.screen())
                .contains("zoom|3|1|the display has no such channel", "brightness|4|2|refused: locked")
                .doesNotContain("\u001b");
        assertFails("display:restore hall ../b.yaml").contains("b.yaml: line 3: the value is missing");
        assertFails("display:restore hall c.yaml").contains("c.yaml: there is no such file");
    }

    @Test
    void tellsItsProgressAndCtrlCLeavesNoFile() throws Exception {
        Path folder = install();
        projector.values.put("power", "warming");
        displays.send("hall", Command.get("power")).await();
        Future<String> running = console.start("display:backup hall a.yaml");
        eventually(() -> assertThat(console.screen()).contains("1 of 3, input. Ctrl-C stops."));

        console.pressCtrlC();

        assertThatThrownBy(running::get).isNotNull();
        eventually(() -> assertThat(console.screen()).contains("No file was written"));
        assertThat(folder).isEmptyDirectory();
        projector.values.put("power", "on");
        assertThat(run("display:backup hall a.yaml")).contains("saved 3 of 3");
    }

    @Test
    void withoutTheFeatureItSaysSo() {
        addHall();
        assertFails("display:backup hall").contains("feature:install displayhub-backup");
        assertFails("display:restore hall a.yaml").contains("feature:install displayhub-backup");
    }
}
