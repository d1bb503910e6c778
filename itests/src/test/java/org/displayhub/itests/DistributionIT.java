package org.displayhub.itests;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.displayhub.itests.Patience.eventually;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.NetworkInterface;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The archive as a black box, outside the checkout. */
@DisabledOnOs(OS.WINDOWS)
class DistributionIT {
    @TempDir
    Path scratch;

    private Hub hub;

    @BeforeEach
    void unpack() throws Exception {
        hub = new Hub(scratch.resolve("first"));
    }

    @AfterEach
    void kill() throws Exception {
        hub.close();
    }

    @Test
    @EnabledIfEnvironmentVariable(named = "ITESTS_ISOLATED", matches = "true")
    void theseTestsHaveNoNetworkButLoopback() throws Exception {
        assertThat(NetworkInterface.networkInterfaces().map(NetworkInterface::getName))
                .containsExactly("lo");
    }

    @Test
    void controlsAProjectorAndKeepsItThroughAKill() throws Exception {
        try (Projector projector = new Projector("--password", "beamer", "--warm-up", "2s")) {
            Api api = hub.start("server");
            assertThat(api.get("/drivers").findValuesAsText("id")).contains("pjlink", "hitachi", "hitachi-9715", "lg");
            assertThat(api.get("/displays")).isEmpty();
            assertThat(hub.log()).doesNotContain("| ERROR", "| WARN");

            api.call("PUT", "/displays/hall", display(projector, "beamer"));
            assertThat(api.set("hall", "power", "on")).isEqualTo("done");
            assertThat(api.set("hall", "input", "32")).isEqualTo("done");
            assertThat(projector.status()).contains("power=on input=32");

            api.call("PUT", "/displays/last", Map.of("driver", "pjlink", "address", "127.0.0.1:" + Ports.free()));
            hub.process().kill();
            assertThat(hub.start("server").token()).isEqualTo(api.token());

            assertThat(api.get("/displays").findValuesAsText("id")).containsExactly("hall", "last");
            assertThat(api.set("hall", "input", "31")).isEqualTo("done");
            assertThat(projector.status()).contains("input=31");
            JsonNode hall = api.get("/displays/hall");
            assertThat(hall.path("status").asText()).isEqualTo("ONLINE");
            assertThat(hall.at("/state/input/value").asText()).isEqualTo("31");

            Program.run(hub.environment(), hub.file("bin/stop"));
            assertThat(hub.process().awaitExit()).isZero();
            hub.start("server", "clean");
            assertThat(api.get("/displays")).hasSize(2);
        }
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void isClosedByDefault() throws Exception {
        hub.start("server");

        assertThat(Ports.openedBy(hub.process().handle())).containsExactly("tcp 127.0.0.1:" + hub.port());
        for (String token : List.of("", "karaf")) {
            Api stranger = new Api(hub.port(), token);
            for (String path : List.of("/displays", "/drivers", "/events")) {
                assertThat(stranger.request("GET", path, null).statusCode()).isEqualTo(401);
            }
        }
        assertThat(Files.readAllLines(hub.file("etc/users.properties")))
                .allMatch(line -> line.isBlank() || line.startsWith("#"));
    }

    @Test
    void twoHubsRunSideBySideEachByItsOwnSettings() throws Exception {
        try (Hub second = new Hub(scratch.resolve("second"))) {
            Path settled = second.home().resolve(".displayhub");
            second.environment().remove("DISPLAYHUB_HTTP_PORT");
            second.environment().put("HOME", hub.home().toString());
            configure(second, "http.port = " + second.port(), "http.host =", "userdata = " + settled);
            // The environment wins over these.
            configure(hub, "http.port = " + second.port(), "userdata = " + settled);
            hub.environment()
                    .put(
                            "DISPLAYHUB_USERDATA",
                            scratch.resolve("from-environment").toString());

            Api one = hub.start("server");
            Api two = second.start("server");
            one.call("PUT", "/displays/hall", Map.of("driver", "pjlink", "address", "127.0.0.1:" + Ports.free()));

            assertThat(two.get("/displays")).isEmpty();
            assertThat(two.token()).isNotEqualTo(one.token());
            assertThat(hub.home().resolve(".displayhub")).doesNotExist();
            assertThat(hub.process().terminate()).isZero();
            assertThat(one.healthy()).isFalse();
            assertThat(two.healthy()).isTrue();
        }
    }

    @Test
    void noSecretReachesALogOrHistoryEvenAtDebugLevel() throws Exception {
        hub.environment().put("DISPLAYHUB_TOKEN", "secret-token-from-the-environment");
        hub.environment().put("LAB_PASSWORD", "secretOfTheLab");
        Path lab = hub.file("etc/org.displayhub.display-lab.cfg");
        try (Projector projector = new Projector("--password", "secretOfTheLab")) {
            Api api = hub.start();
            hub.console("log:set DEBUG");
            eventually().until(() -> hub.console("log:get ROOT").contains("DEBUG"));

            Files.write(
                    lab,
                    List.of("driver = pjlink", "address = " + projector.address(), "password = ${env:LAB_PASSWORD}"));
            api.call("PUT", "/displays/hall", display(projector, "secretByRest"));
            hub.console("display:add foyer pjlink " + projector.address() + " --password secretByShell");
            eventually().until(() -> api.get("/displays").size() == 3);
            assertThat(api.set("lab", "power", "on")).isEqualTo("done");
            assertThat(api.set("hall", "power", "on")).isEqualTo("denied");
            assertThat(api.get("/displays").toString()).doesNotContain("secret");
            hub.console("config:property-set -p org.displayhub token 100%secretByMistake");
            hub.console("config:property-set -p org.displayhub token secret-token-typed-at-the-console");
            assertThat(hub.console("log:display")).doesNotContain("secret");
            assertThat(hub.process().terminate()).isZero();
        }

        assertThat(hub.log()).contains("| DEBUG");
        // Only where a secret is meant to be kept: the store, the setting that was typed, and Config Admin's cache.
        List<Path> keepers =
                List.of(hub.home().resolve(".displayhub"), hub.file("etc/org.displayhub.cfg"), hub.file("data/cache"));
        try (Stream<Path> files = Files.walk(scratch)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                if (keepers.stream().noneMatch(file::startsWith)
                        && !file.toString().endsWith(".jar")) {
                    assertThat(Files.readAllLines(file, ISO_8859_1))
                            .as(file.toString())
                            .noneMatch(line -> line.matches(".*secret(-token|By|Of).*"));
                }
            }
        }
    }

    @Test
    void theFirstPromptHasEveryCommandAndSpeaksUtf8WithoutALocale() throws Exception {
        Files.write(
                hub.file("etc/org.displayhub.display-hall.cfg"),
                List.of("label = Hörsaal 講堂", "driver = pjlink", "address = 127.0.0.1:" + Ports.free()));
        hub.launch();

        assertThat(hub.console("display:drivers"))
                .contains("DisplayHub", "pjlink")
                .doesNotContain("Error");
        eventually()
                .untilAsserted(
                        () -> assertThat(hub.console("display:show hall")).contains("Hörsaal 講堂"));

        hub.console("feature:install displayhub-demo");
        eventually().untilAsserted(() -> assertThat(hub.console("display:list")).contains("lab", "foyer", "wall-4"));
    }

    @Test
    void aDisplayWhoseFileWentWhileTheHubWasStoppedIsGone() throws Exception {
        List<String> display = List.of("driver = pjlink", "address = 127.0.0.1:" + Ports.free());
        Path gone = Files.write(hub.file("etc/org.displayhub.display-gone.cfg"), display);
        Files.write(hub.file("etc/org.displayhub.display-kept.cfg"), display);
        Api api = hub.start("server");
        eventually().until(() -> api.get("/displays").size() == 2);
        assertThat(hub.process().terminate()).isZero();

        Files.delete(gone);
        hub.start("server");

        eventually().until(() -> api.get("/displays").findValuesAsText("id").equals(List.of("kept")));
    }

    @Test
    void refusesABadPortOrJava() throws Exception {
        hub.environment().put("DISPLAYHUB_HTTP_PORT", "65536");
        assertThat(hub.launch("server").awaitExit()).isOne();
        assertThat(hub.process().output()).contains("DISPLAYHUB_HTTP_PORT", "65536");

        hub.environment().put("DISPLAYHUB_HTTP_PORT", Integer.toString(hub.port()));
        hub.environment().put("JAVA_HOME", scratch.toString());
        assertThat(hub.launch("server").awaitExit()).isOne();
        assertThat(hub.process().output()).contains("needs Java 17");
    }

    private static Map<String, String> display(Projector projector, String password) {
        return Map.of("driver", "pjlink", "address", projector.address(), "password", password);
    }

    private static void configure(Hub hub, String... lines) throws Exception {
        Files.write(hub.file("etc/org.displayhub.cfg"), List.of(lines));
    }
}
