package org.displayhub.metrics.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.displayhub.api.Action;
import org.displayhub.api.Channels;
import org.displayhub.api.Command;
import org.displayhub.api.CommandResult;
import org.displayhub.api.Display;
import org.displayhub.api.DisplayConfig;
import org.displayhub.api.HubEvent;
import org.displayhub.api.Outcome;
import org.displayhub.api.Reading;
import org.displayhub.api.Status;
import org.displayhub.api.Value;
import org.displayhub.driver.pjlink.internal.PjLinkDriver;
import org.displayhub.simulator.Simulator;
import org.displayhub.simulator.pjlink.PjlinkDevice;
import org.displayhub.simulator.pjlink.Profile;
import org.displayhub.testkit.TestHub;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class MetricsTest {
    private static final Map<String, Object> STATE = Map.of(
            "power",
            "warming",
            "input",
            "31",
            "video-mute",
            true,
            "audio-mute",
            false,
            "freeze",
            false,
            "volume",
            7,
            "lamp-hours",
            1200,
            "lamp-2-hours",
            2,
            "filter-hours",
            300,
            "faults",
            List.of(Channels.fault("fan", "error"), Channels.fault("fan", "error")));

    private final TestHub hub = new TestHub(new PjLinkDriver());
    private final Metrics metrics = new Metrics(hub.displays());

    @AfterEach
    void stop() {
        metrics.close();
        hub.close();
    }

    @Test
    void givesADisplaysState() throws IOException {
        assertThat(text(display("hall", Status.ONLINE, STATE)).lines())
                .contains(
                        "display_up{display=\"hall\"} 1",
                        "display_connection_state{display=\"hall\",state=\"online\"} 1",
                        "display_power_state{display=\"hall\",state=\"warming\"} 1",
                        "display_power_state{display=\"hall\",state=\"on\"} 0",
                        "display_input_info{display=\"hall\",input=\"31\"} 1",
                        "display_video_muted{display=\"hall\"} 1",
                        "display_audio_muted{display=\"hall\"} 0",
                        "display_volume_level{display=\"hall\"} 7",
                        "display_faults{display=\"hall\",severity=\"error\"} 1",
                        "display_faults{display=\"hall\",severity=\"warning\"} 0",
                        "display_fault_info{display=\"hall\",part=\"fan\",severity=\"error\"} 1",
                        "display_lamp_usage_seconds{display=\"hall\",lamp=\"1\"} 4320000",
                        "display_lamp_usage_seconds{display=\"hall\",lamp=\"2\"} 7200",
                        "display_filter_usage_seconds{display=\"hall\"} 1080000")
                .doesNotHaveDuplicates();
    }

    @Test
    void ofAnUnreachableDisplayOnlyTheHoursStay() throws IOException {
        assertThat(text(display("hall", Status.unreachable("no route"), STATE)))
                .contains("display_up{display=\"hall\"} 0", "state=\"unreachable\"} 1", "lamp=\"1\"} 4320000")
                .doesNotContain("display_power_state{", "display_faults{", "no route");
    }

    @Test
    void labelsAreEscapedBoundedAndNeverRepeatASeries() throws IOException {
        List<String> lines = text(awkward()).lines().toList();
        assertThat(lines)
                .contains("display_group_info{display=\"odd\",group=\"a\\\"b\\\\c\uFFFD} 1 ü\uFFFD\"} 1")
                .doesNotHaveDuplicates()
                .allMatch(line -> line.length() < 600);
        assertThat(lines)
                .filteredOn(line -> line.startsWith("display_fault_info{"))
                .hasSize(DisplayMetrics.MAX_FAULTS);
    }

    @Test
    void followsAProjectorAndForgetsIt() throws IOException {
        try (Simulator simulator = new Simulator()) {
            PjlinkDevice device = PjlinkDevice.start(simulator, Profile.CLASS2);
            hub.displays()
                    .put(DisplayConfig.of("hall", "pjlink", device.address()).withOption("notificationPort", 0));
            hub.displays().send("hall", Command.get("power")).await();
            awaitLines(
                    "display_power_state{display=\"hall\",state=\"off\"} 1",
                    "display_driver_info{driver=\"pjlink\",version=\"1.0.0\"} 1",
                    "display_commands_total{driver=\"pjlink\",outcome=\"done\"} 1",
                    "display_command_duration_seconds_count{driver=\"pjlink\"} 1",
                    "display_commands_total{driver=\"pjlink\",outcome=\"refused\"} 0");
            hub.displays().remove("hall");
            assertThat(scrape()).doesNotContain("hall").contains("outcome=\"done\"} 1");
        }
    }

    @Test
    void timesCommandsAndGivesUnknownDriversOneLabel() {
        hub.displays().put(DisplayConfig.of("typo", "pjlnik", "127.0.0.1:1"));
        ended("typo", 100);
        ended("gone", 101);
        ended("gone", 400_000);
        awaitLines(
                "display_commands_total{driver=\"(other)\",outcome=\"expired\"} 3",
                "display_command_duration_seconds_bucket{driver=\"(other)\",le=\"0.05\"} 0",
                "display_command_duration_seconds_bucket{driver=\"(other)\",le=\"0.1\"} 1",
                "display_command_duration_seconds_bucket{driver=\"(other)\",le=\"300.0\"} 2",
                "display_command_duration_seconds_bucket{driver=\"(other)\",le=\"+Inf\"} 3",
                "display_command_duration_seconds_sum{driver=\"(other)\"} 400.201",
                "display_command_duration_seconds_count{driver=\"(other)\"} 3");
    }

    @Test
    void promtoolFindsNoFault() throws Exception {
        boolean installed = Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .anyMatch(folder -> Files.isExecutable(Path.of(folder, "promtool")));
        assumeTrue(installed || "true".equals(System.getenv("CI")), "promtool is not installed");
        for (String text : List.of(scrape(), text(display("hall", Status.ONLINE, STATE), awkward()))) {
            Process promtool = new ProcessBuilder("promtool", "check", "metrics")
                    .redirectErrorStream(true)
                    .start();
            try (OutputStream in = promtool.getOutputStream()) {
                in.write(text.getBytes(UTF_8));
            }
            assertThat(new String(promtool.getInputStream().readAllBytes(), UTF_8))
                    .isEmpty();
            assertThat(promtool.waitFor()).isZero();
        }
    }

    @Test
    void onlyTrueOpensItAndTheEnvironmentWins() {
        assertThat(MetricsPublisher.isOpen(Map.of(), Map.of())).isFalse();
        assertThat(MetricsPublisher.isOpen(Map.of(), Map.of("metrics.open", "yes")))
                .isFalse();
        assertThat(MetricsPublisher.isOpen(Map.of(), Map.of("metrics.open", "True ")))
                .isTrue();
        assertThat(MetricsPublisher.isOpen(Map.of("DISPLAYHUB_METRICS_OPEN", "false"), Map.of("metrics.open", true)))
                .isFalse();
    }

    private void ended(String display, long ms) {
        CommandResult result = new CommandResult("1", display, "power", Action.GET, Outcome.EXPIRED, null, "");
        hub.events().publish(new HubEvent.CommandEnded(Command.get("power"), result, Duration.ofMillis(ms)));
    }

    private void awaitLines(String... lines) {
        await().atMost(Duration.ofSeconds(30))
                .pollInterval(Duration.ofMillis(20))
                .untilAsserted(() -> assertThat(scrape().lines()).contains(lines));
    }

    private String scrape() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        metrics.write(bytes);
        return bytes.toString(UTF_8);
    }

    private static String text(Display... displays) throws IOException {
        StringWriter text = new StringWriter();
        new DisplayMetrics(List.of(displays), new Exposition(text)).write();
        return text.toString();
    }

    private static Display awkward() {
        List<Value> faults = IntStream.range(0, 100)
                .mapToObj(i -> Channels.fault("part " + i, "warning"))
                .toList();
        Display plain = display("odd", Status.ONLINE, Map.of("faults", faults, "input", "x".repeat(5000)));
        DisplayConfig config = plain.config().withGroups("a\"b\\c\n} 1 ü\uD800", "a\"b\\c\r} 1 ü\uDC00");
        return new Display(config, plain.source(), false, plain.status(), Map.of("vendor", "\\"), plain.state());
    }

    private static Display display(String id, Status status, Map<String, Object> values) {
        Map<String, Reading> state = new HashMap<>();
        values.forEach((channel, value) ->
                state.put(channel, new Reading(Value.of(value), Instant.EPOCH, !status.equals(Status.ONLINE))));
        DisplayConfig config = DisplayConfig.of(id, "pjlink", "127.0.0.1:1");
        return new Display(config, Display.Source.STORE, false, status, Map.of(), state);
    }
}
