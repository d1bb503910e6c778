package org.displayhub.shell.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.displayhub.fleet.internal.FleetService;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class FleetTest extends ShellFixture {
    private Path file;

    @BeforeEach
    void install() throws IOException {
        console.install(new FleetService(displays));
        file = Files.createDirectory(userData.resolve("spreadsheets")).resolve("fleet.csv");
    }

    @Test
    void previewsAndImports() throws Exception {
        Files.writeString(file, "id,driver,address,Room\nhall,fake,127.0.0.1:1,12\n");
        assertThat(console.complete("display:import ")).contains("fleet.csv");
        assertThat(run("display:import fleet.csv --dry-run"))
                .contains("2|hall|127.0.0.1:1|added", "Ignored column D Room", "Dry run: 1 added");
        assertThat(displays.list()).isEmpty();
        assertThat(run("display:import fleet.csv")).contains("Imported: 1 added, 0 changed, 0 unchanged");
        assertThat(hall().config().address()).isEqualTo("127.0.0.1:1");
    }

    @Test
    void listsTheMistakes() throws Exception {
        assertFails("display:import fleet.csv").contains("no such file");
        Files.writeString(file, "id,driver,address\nhall,fak,127.0.0.1:1\n");
        assertFails("display:import fleet.csv").contains("nothing was imported");
        assertThat(console.screen()).contains("2|B|driver|'fak' is not an installed driver");
    }

    @Test
    void exportsWithoutReplacingAFileUnasked() throws Exception {
        addDriverless("hall");
        Files.writeString(file, "mine");
        assertFails("display:export fleet.csv").contains("--force");
        assertThat(file).hasContent("mine");
        run("display:export fleet.csv --force --separator semicolon");
        assertThat(Files.readString(file)).contains("\"hall\";;\"absent\"");
    }
}
