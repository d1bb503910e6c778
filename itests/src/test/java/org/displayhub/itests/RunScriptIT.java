package org.displayhub.itests;

import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;
import static java.nio.file.StandardOpenOption.APPEND;
import static org.assertj.core.api.Assertions.assertThat;
import static org.displayhub.itests.Patience.eventually;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** {@code ./run}, in a checkout that holds only itself and the archive. */
@DisabledOnOs(OS.WINDOWS)
class RunScriptIT {
    private final int port = Ports.free();

    @TempDir
    Path scratch;

    private Path checkout;
    private Path archive;
    private Path home;

    @BeforeEach
    void checkOut() throws Exception {
        home = Files.createDirectory(scratch.resolve("home"));
        checkout = scratch.resolve("check out");
        archive = Files.createDirectories(checkout.resolve("karaf-assembly/target"))
                .resolve(Build.ARCHIVE.getFileName());
        Files.copy(Build.ARCHIVE, archive);
        Files.copy(Build.CHECKOUT.resolve("run"), checkout.resolve("run"), COPY_ATTRIBUTES);
    }

    @Test
    void theDemoWorksAndLeavesNothingToAPlainRun() throws Exception {
        try (Program demo = run("--demo")) {
            String advice = demo.awaitOutput(0, "/events");
            Api api = api(checkout.resolve(".run/" + port + "-demo/userdata"));
            assertThat(advice).contains("display:set hall power on", port + "/#token=" + api.token() + "\n");
            assertThat(api.get("/displays").findValuesAsText("id"))
                    .containsExactly(
                            "foyer",
                            "hall",
                            "lab",
                            "studio",
                            "theatre",
                            "wall-1",
                            "wall-2",
                            "wall-3",
                            "wall-4",
                            "workshop");
            assertThat(api.set("hall", "power", "on")).isEqualTo("done");
            assertThat(api.set("hall", "input", "HDMI 1")).isEqualTo("done");
            for (String hitachi : List.of("studio", "theatre", "workshop")) {
                assertThat(api.set(hitachi, "power", "on")).isEqualTo("done");
            }
            assertThat(api.set("studio", "brightness", 5)).isEqualTo("done");
            for (int tile = 1; tile <= 4; tile++) {
                assertThat(api.set("wall-" + tile, "power", "on")).isEqualTo("done");
            }
            assertThat(api.call("POST", "/walls", Map.of("columns", 2, "rows", 2, "group", "wall"))
                            .findValuesAsText("outcome"))
                    .containsExactly("done", "done", "done", "done");

            assertThat(demo.terminate()).isZero();
            assertThat(api.healthy()).isFalse();
        }
        assertThat(home).isEmptyDirectory();

        try (Program plain = run()) {
            String advice = plain.awaitOutput(0, "/events");
            Api api = api(home.resolve(".displayhub"));
            assertThat(advice).contains("Web console").doesNotContain(api.token());
            assertThat(api.get("/displays")).isEmpty();
        }
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aTerminalGetsTheAdviceAndThenTheConsole() throws Exception {
        Path script = Path.of("/usr/bin/script");
        assumeTrue(Files.exists(script) || "true".equals(System.getenv("CI")), "util-linux's script is the terminal");

        try (Program terminal =
                new Program(environment(), script, "-qec", "'" + checkout + "/run' --demo", "/dev/null")) {
            assertThat(terminal.awaitOutput(0, "/events")).contains("Try here").doesNotContain("Error");
            terminal.type("display:show hall");
            terminal.awaitOutput(0, "Lecture hall");
            terminal.type("logout");
            assertThat(terminal.awaitExit()).isZero();
        }
    }

    @Test
    void theUsersFilesSurviveANewArchive() throws Exception {
        Path hub = checkout.resolve(".run/" + port);
        try (Program first = run()) {
            first.awaitOutput(0, "/events");
            assertThat(first.terminate()).isZero();
        }
        Files.writeString(hub.resolve("etc/org.displayhub.cfg"), "token = the-token-of-the-settings\n", APPEND);
        Files.write(
                hub.resolve("etc/org.displayhub.display-hall.cfg"),
                List.of("driver = pjlink", "address = 127.0.0.1:" + Ports.free()));
        Path deployed = Files.createFile(hub.resolve("deploy/notes.txt"));
        Path outdated = Files.createFile(hub.resolve("system/outdated"));
        // Gzip ignores the padding, but it is another archive now.
        Files.write(archive, new byte[512], APPEND);

        try (Program second = run()) {
            assertThat(second.awaitOutput(0, "/events")).doesNotContain("the-token-of-the-settings");
            Api api = new Api(port, "the-token-of-the-settings");
            eventually().until(() -> api.get("/displays").findValuesAsText("id").equals(List.of("hall")));
            assertThat(deployed).exists();
            assertThat(outdated).doesNotExist();
        }
    }

    @Test
    void saysWhenThePortIsTaken() throws Exception {
        try (ServerSocket taken = new ServerSocket(port, 1, InetAddress.getLoopbackAddress());
                Program run = run()) {
            assertThat(run.awaitExit()).isOne();
            assertThat(run.output()).contains("port " + taken.getLocalPort(), "in use", "DISPLAYHUB_HTTP_PORT");
        }
    }

    @Test
    void buildsWhenASourceIsNewerAndSaysWhenThatFails() throws Exception {
        Files.setLastModifiedTime(archive, FileTime.fromMillis(0));
        Files.writeString(checkout.resolve("pom.xml"), "not a POM");

        try (Program run = run()) {
            assertThat(run.awaitExit()).isOne();
            assertThat(run.output()).containsAnyOf("the build failed", "there is no mvn");
        }
    }

    private Program run(String... options) throws Exception {
        return new Program(environment(), checkout.resolve("run"), options);
    }

    private Map<String, String> environment() {
        return Map.of("HOME", home.toString(), "DISPLAYHUB_HTTP_PORT", Integer.toString(port));
    }

    private Api api(Path userData) throws Exception {
        return new Api(port, Files.readString(userData.resolve("token")).strip());
    }
}
