package org.displayhub.itests;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.displayhub.itests.Patience.eventually;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import org.displayhub.simulator.Simulator;
import org.displayhub.simulator.pjlink.PjlinkDevice;
import org.displayhub.simulator.pjlink.Power;
import org.displayhub.simulator.pjlink.Profile;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** One hub with half the usual heap meets each limit of docs/faults.md, and serves a bystander all the while. */
@EnabledOnOs(OS.LINUX)
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class LimitsIT {
    private static final boolean OWN_MOUNTS = "true".equals(System.getenv("ITESTS_ISOLATED"));
    private static final int MIB = 1024 * 1024;

    private final Simulator simulator = new Simulator();
    private final PjlinkDevice bystander =
            PjlinkDevice.start(simulator, Profile.CLASS2).power(Power.ON);
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private Path userData;
    private Hub hub;
    private Api api;

    @BeforeAll
    void start(@TempDir Path scratch) throws Exception {
        userData = Files.createDirectory(scratch.resolve("userdata"));
        if (OWN_MOUNTS) {
            Program.run(Map.of(), Path.of("mount"), "-t", "tmpfs", "-o", "size=48m", "none", userData.toString());
        }
        hub = new Hub(scratch);
        hub.environment().put("DISPLAYHUB_USERDATA", userData.toString());
        hub.environment().merge("EXTRA_JAVA_OPTS", " -Xmx128m", String::concat);
        api = hub.start("server");
        api.call("PUT", "/displays/bystander", Map.of("driver", "pjlink", "address", bystander.address()));
    }

    @AfterAll
    void stop() throws Exception {
        threads.shutdownNow();
        hub.close();
        simulator.close();
        if (OWN_MOUNTS) {
            Program.run(Map.of(), Path.of("umount"), userData.toString());
        }
    }

    @AfterEach
    void theBystanderIsServed() throws Exception {
        boolean muted = !bystander.videoMuted();
        assertThat(api.set("bystander", "video-mute", muted)).isEqualTo("done");
        assertThat(bystander.videoMuted()).isEqualTo(muted);
    }

    @Test
    @Order(1)
    void aFullDiskRefusesChangesAndLosesNone() throws Exception {
        assumeTrue(OWN_MOUNTS, "there is no mount namespace");
        api.call("PUT", "/displays/before", driverless(1));
        Path ballast = userData.resolve("ballast");
        assertThatThrownBy(() -> Files.write(ballast, new byte[48 * MIB])).isInstanceOf(IOException.class);

        for (HttpResponse<String> refusal : List.of(
                api.request("PUT", "/displays/during", driverless(2)),
                api.request("DELETE", "/displays/before", null),
                api.request("POST", "/tokens", Map.of("name", "panel", "role", "operator")))) {
            assertThat(refusal.statusCode()).as(refusal.body()).isEqualTo(503);
            assertThat(refusal.body()).contains("disk is full");
        }
        theBystanderIsServed();

        Files.delete(ballast);
        api.call("PUT", "/displays/after", driverless(3));
        hub.process().kill();
        api = hub.start("server");
        assertThat(api.get("/displays").findValuesAsText("id")).containsExactly("after", "before", "bystander");
    }

    @Test
    @Order(2)
    void aDeviceThatStreamsWithoutEndIsCutOff() throws Exception {
        try (ServerSocket device = new ServerSocket(0, 50, InetAddress.getLoopbackAddress())) {
            var unused = threads.submit(() -> babble(device));
            for (String driver : SwapRig.DRIVERS) {
                api.call(
                        "PUT",
                        "/displays/endless",
                        Map.of("driver", driver, "address", "127.0.0.1:" + device.getLocalPort()));
                eventually()
                        .untilAsserted(() -> assertThat(api.get("/displays/endless")
                                        .path("statusMessage")
                                        .asText())
                                .as(driver)
                                .contains("more than 64 KiB"));
                theBystanderIsServed();
                api.call("DELETE", "/displays/endless", null);
            }
        }
    }

    @Test
    @Order(3)
    void bodiesAreBoundedAloneAndTogether() throws Exception {
        try (Socket huge = request("PUT /api/v1/displays/huge", "Content-Length: 10000000000")) {
            assertThat(answer(huge)).startsWith("HTTP/1.1 413");
        }
        List<Socket> unfinished = new ArrayList<>();
        try {
            for (int i = 0; i < 200; i++) {
                Socket upload = request("PUT /api/v1/displays/slow", "Content-Length: " + MIB);
                unfinished.add(upload);
                try {
                    upload.getOutputStream().write(new byte[MIB - 1]);
                } catch (IOException refused) {
                    assertThat(i).isGreaterThan(10);
                }
            }
            assertThat(answer(unfinished.get(199))).startsWith("HTTP/1.1 503");
            theBystanderIsServed();
        } finally {
            for (Socket upload : unfinished) {
                upload.close();
            }
        }
        Map<String, Object> large = Map.of("driver", "absent", "address", "127.0.0.1:1", "label", "x".repeat(MIB / 2));
        eventually()
                .untilAsserted(() -> assertThat(
                                api.request("PUT", "/displays/slow", large).body())
                        .contains("label: is longer"));
    }

    @Test
    @Order(4)
    void aFloodIsRefusedAndAClientThatStopsReadingIsDropped() throws Exception {
        int size = 100;
        int rounds = 700;
        for (int i = 0; i < size; i++) {
            api.call(
                    "PUT",
                    "/displays/flooded-" + i,
                    Map.of("driver", "absent", "address", "127.0.0.1:" + (100 + i), "groups", List.of("flooded")));
        }
        AtomicInteger refused = new AtomicInteger();
        Outcomes reader = new Outcomes(api);
        var unused = threads.submit(() -> reader.forward(
                outcome -> refused.addAndGet(outcome.path("message").asText().startsWith("the hub is full") ? 1 : 0)));

        try (Socket stalled = request("GET /api/v1/events", "Accept: text/event-stream")) {
            assertThat(answer(stalled)).startsWith("HTTP/1.1 200");
            for (int round = 0; round < rounds; round++) {
                api.call(
                        "POST",
                        "/groups/flooded/commands?wait=false",
                        Map.of("channel", "power", "action", "get", "timeoutMs", 600_000));
            }
            eventually().untilAsserted(() -> assertThat(refused).hasValue(size * (rounds - 3) - 20_000));
            eventually().untilAsserted(() -> assertThat(hub.log()).containsOnlyOnce("Dropped the event stream"));
        }
    }

    /** The flood's 20,300 commands still wait. */
    @Test
    @Order(5)
    void aStopEndsEachCommandAndClosesInOrder() throws Exception {
        Set<String> ended = ConcurrentHashMap.newKeySet();
        Outcomes reader = new Outcomes(api);
        Future<?> reading = threads.submit(
                () -> reader.forward(outcome -> ended.add(outcome.path("id").asText())));
        bystander.faults().delay(Duration.ofSeconds(1));
        Future<String> inFlight = threads.submit(() -> api.set("bystander", "input", "32"));
        eventually()
                .until(() -> bystander.commands().contains("%1INPT 32")
                        || bystander.commands().contains("%2INPT 32"));
        Future<JsonNode> waiting = threads.submit(
                () -> api.call("POST", "/displays/bystander/commands", Map.of("channel", "freeze", "value", true)));
        Thread.sleep(100);
        // The kill of an earlier test may have reset a connection.
        int earlierViolations = bystander.violations().size();

        hub.process().terminate();

        assertThat(inFlight.get()).isEqualTo("done");
        assertThat(waiting.get().path("message").asText()).isEqualTo("the hub is stopping");
        eventually().until(reading::isDone);
        assertThat(ended.size()).isEqualTo(20_302);
        assertThat(bystander.openConnections()).isZero();
        assertThat(bystander.violations()).hasSize(earlierViolations);
        assertThat(hub.log()).doesNotContain("OutOfMemoryError");

        bystander.faults().clear();
        api = hub.start("server");
        assertThat(api.get("/history?display=bystander&kind=command&limit=2").findValuesAsText("outcome"))
                .containsExactlyInAnyOrder("done", "expired");
    }

    private static Map<String, Object> driverless(int port) {
        return Map.of("driver", "absent", "address", "127.0.0.1:" + port);
    }

    /** Sends the head of a request, on a connection whose buffer hides little. */
    private Socket request(String line, String header) throws IOException {
        Socket socket = new Socket();
        socket.setReceiveBufferSize(4096);
        socket.setSoTimeout((int) Patience.LIMIT.toMillis());
        socket.connect(new InetSocketAddress(InetAddress.getLoopbackAddress(), api.port()));
        String head = String.join(
                "\r\n", line + " HTTP/1.1", "Host: localhost", "Authorization: Bearer " + api.token(), header);
        socket.getOutputStream().write((head + "\r\n\r\n").getBytes(US_ASCII));
        return socket;
    }

    private static String answer(Socket socket) throws IOException {
        return new String(socket.getInputStream().readNBytes(12), US_ASCII);
    }

    private Void babble(ServerSocket device) throws IOException {
        byte[] noise = "?".repeat(4096).getBytes(US_ASCII);
        while (true) {
            Socket hubSide = device.accept();
            var unused = threads.submit(() -> {
                try (hubSide) {
                    while (true) {
                        hubSide.getOutputStream().write(noise);
                    }
                }
            });
        }
    }
}
