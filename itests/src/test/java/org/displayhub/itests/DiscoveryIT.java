package org.displayhub.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.displayhub.itests.Patience.eventually;
import static org.displayhub.simulator.hitachi.Model.MP_TW4011;
import static org.displayhub.simulator.lg.Model.SIGNAGE;
import static org.displayhub.simulator.lg.Power.ON;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.displayhub.simulator.Simulator;
import org.displayhub.simulator.hitachi.HitachiDevice;
import org.displayhub.simulator.lg.LgChain;
import org.displayhub.simulator.pjlink.PjlinkDevice;
import org.displayhub.simulator.pjlink.Profile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Devices' way from a scan, through the inbox and a restart, to displays that take commands. */
@EnabledOnOs(OS.LINUX)
class DiscoveryIT {
    private final int pjlink = Ports.free();
    private final int bare = Ports.free();
    private final int numbered = Ports.free();
    private final int lg = Ports.free();

    @Test
    @Timeout(300)
    void scansApprovesAndRemembers(@TempDir Path scratch) throws Exception {
        try (Hub hub = new Hub(scratch);
                Simulator simulator = new Simulator()) {
            HitachiDevice maxell = new HitachiDevice(simulator, MP_TW4011);
            maxell.listen(at(2, bare));
            maxell.listen9715(at(2, numbered)).listenPjlink(at(2, pjlink));
            PjlinkDevice.start(simulator, Profile.CLASS1, at(3, pjlink)).password("beamer");
            new LgChain(simulator, SIGNAGE, 1).power(ON).listen(at(4, lg));
            PjlinkDevice outside = PjlinkDevice.start(simulator, Profile.CLASS2, at(16, pjlink));
            outside.answerSearch(pjlink);
            Files.writeString(hub.file("etc/org.displayhub.discovery.cfg"), """
                    port.pjlink = %d
                    port.hitachi = %d
                    port.hitachi-9715 = %d
                    port.lg = %d
                    targets = 127.0.5.16
                    beaconPort = 0
                    searchSeconds = 2
                    timeoutMs = 10000
                    """.formatted(pjlink, bare, numbered, lg));
            Api api = hub.start();
            eventually().until(() -> api.request("GET", "/inbox", null).statusCode() == 200);
            HttpResponse<Stream<String>> events = events(api);

            String scan = api.call("POST", "/discovery/scans", Map.of("range", "127.0.5.0/28"))
                    .path("id")
                    .asText();
            eventually()
                    .until(() -> !api.get("/discovery/scans/" + scan)
                            .path("state")
                            .asText()
                            .equals("running"));
            JsonNode inbox = api.get("/inbox");
            assertThat(inbox)
                    .map(entry -> entry.path("driver").asText() + " "
                            + entry.path("model").asText())
                    .containsExactly("hitachi-9715 maxell-mp-tw4011", "pjlink ", "lg signage");
            assertThat(inbox.at("/0/alternatives")).hasSize(2);
            assertThat(inbox.at("/1/needsPassword").asBoolean()).isTrue();
            assertThat(outside.totalConnections()).isZero();
            try (Stream<String> lines = events.body()) {
                assertThat(lines.filter(line -> line.matches("event: (scan|inbox)"))
                                .distinct()
                                .limit(2)
                                .toList())
                        .containsExactly("event: scan", "event: inbox");
            }

            api.call("POST", "/inbox/127-0-5-2/approve", null);
            api.call("POST", "/inbox/127-0-5-3/approve", Map.of("id", "hall", "password", "beamer"));
            api.call("POST", "/inbox/127-0-5-4/ignore", null);
            assertThat(api.set("127-0-5-2", "power", "on")).isEqualTo("done");
            assertThat(api.set("hall", "power", "on")).isEqualTo("done");

            hub.console("bundle:restart org.displayhub.discovery");
            assertThat(hub.console("display:scan 127.0.5.0/28")).contains("3 found");
            assertThat(api.get("/inbox")).isEmpty();
            assertThat(hub.console("display:inbox --ignored")).contains("127-0-5-4");

            eventually().until(() -> hub.console("display:scan --search").contains("1 found"));
            assertThat(hub.console("display:approve 127-0-5-16 foyer")).contains("Added foyer");
            assertThat(hub.log()).doesNotContain("beamer", "| ERROR");
        }
    }

    private static InetSocketAddress at(int host, int port) {
        return new InetSocketAddress("127.0.5." + host, port);
    }

    private static HttpResponse<Stream<String>> events(Api api) throws Exception {
        HttpRequest request = HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + api.port() + "/api/v1/events"))
                .version(HttpClient.Version.HTTP_1_1)
                .header("Authorization", "Bearer " + api.token())
                .build();
        return HttpClient.newHttpClient().send(request, HttpResponse.BodyHandlers.ofLines());
    }
}
