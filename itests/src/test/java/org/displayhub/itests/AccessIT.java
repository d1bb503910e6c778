package org.displayhub.itests;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.displayhub.itests.Patience.eventually;

import java.io.ByteArrayInputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** A wall panel and a scraper, each with a token of its own. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(600)
class AccessIT {
    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    @Test
    void tokensRolesAndMetrics(@TempDir Path scratch) throws Exception {
        try (Hub hub = new Hub(scratch);
                Projector projector = new Projector("--password", "beamer")) {
            Api admin = hub.start();
            Map<String, String> hall = Map.of("id", "hall", "driver", "pjlink", "address", projector.address());
            assertThat(admin.call("POST", "/displays/test", hall)
                            .path("statusDetail")
                            .asText())
                    .isEqualTo("CONFIGURATION_ERROR");
            admin.call(
                    "PUT",
                    "/displays/hall",
                    Map.of("driver", "pjlink", "address", projector.address(), "password", "beamer"));
            assertThat(admin.call("POST", "/displays/test", hall).path("status").asText())
                    .isEqualTo("ONLINE");

            Api panel = new Api(
                    hub.port(),
                    admin.call("POST", "/tokens", Map.of("name", "panel", "role", "operator"))
                            .path("token")
                            .asText());
            Api scraper = new Api(
                    hub.port(),
                    hub.console("display:token-add scraper read-only").replaceAll("(?s).*(dh_[0-9a-f]{64}).*", "$1"));
            try (Stream<String> trace = stream(admin, "/displays/hall/trace")) {
                assertThat(panel.set("hall", "power", "off")).isEqualTo("done");
                assertThat(trace.filter(line -> line.contains("%1POWR"))
                                .findFirst()
                                .orElseThrow())
                        .matches("data: \\{\"time\":\".+Z\",\"direction\":\"(sent|received)\",\"text\":\".+\"}");
            }
            assertThat(scraper.request("POST", "/displays/hall/commands", Map.of())
                            .statusCode())
                    .isEqualTo(403);

            scrapes(admin, scraper);

            try (Stream<String> events = stream(panel, "/events")) {
                admin.request("DELETE", "/tokens/panel", null);
                assertThat(events).doesNotContain("event: token");
            }
            assertThat(panel.request("GET", "/me", null).statusCode()).isEqualTo(401);

            hub.console("bundle:stop org.displayhub.access");
            assertThat(scrape(scraper).statusCode()).isEqualTo(401);
            assertThat(scrape(admin).statusCode()).isEqualTo(200);
            hub.console("bundle:start org.displayhub.access");
            eventually().until(() -> scrape(scraper).statusCode() == 200);
            assertThat(panel.request("GET", "/me", null).statusCode()).isEqualTo(401);

            hub.console("config:property-set -p org.displayhub metrics.open true");
            eventually().until(() -> scrape(new Api(hub.port(), "")).statusCode() == 200);

            assertThat(hub.log()).doesNotContain(panel.token(), scraper.token(), "| ERROR");
            try (Stream<Path> files = Files.walk(hub.home())) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    assertThat(Files.readString(file, ISO_8859_1).contains(scraper.token()))
                            .as(file.toString())
                            .isFalse();
                }
            }
        }
    }

    private static void scrapes(Api admin, Api scraper) throws Exception {
        assertThat(scrape(new Api(admin.port(), "")).statusCode()).isEqualTo(401);
        eventually()
                .untilAsserted(() -> assertThat(new String(scrape(scraper).body(), UTF_8))
                        .contains(
                                "display_up{display=\"hall\"} 1",
                                "display_commands_total{driver=\"pjlink\",outcome=\"done\"} 1",
                                "jvm_threads_current "));
        HttpResponse<byte[]> packed = CLIENT.send(
                request(admin, "/metrics").header("Accept-Encoding", "gzip").build(), BodyHandlers.ofByteArray());
        assertThat(packed.headers().firstValue("Content-Type").orElseThrow()).startsWith("text/plain; version=0.0.4");
        assertThat(new GZIPInputStream(new ByteArrayInputStream(packed.body())))
                .asString(UTF_8)
                .contains("display_up{");
    }

    private static HttpResponse<byte[]> scrape(Api api) throws Exception {
        return CLIENT.send(request(api, "/metrics").build(), BodyHandlers.ofByteArray());
    }

    private static Stream<String> stream(Api api, String path) throws Exception {
        HttpResponse<Stream<String>> response =
                CLIENT.send(request(api, "/api/v1" + path).build(), BodyHandlers.ofLines());
        assertThat(response.statusCode()).isEqualTo(200);
        return response.body();
    }

    private static HttpRequest.Builder request(Api api, String path) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + api.port() + path))
                .timeout(Patience.LIMIT);
        return api.token().isEmpty() ? request : request.header("Authorization", "Bearer " + api.token());
    }
}
