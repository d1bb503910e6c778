package org.displayhub.itests;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.displayhub.itests.Patience.eventually;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** A fault's way to a webhook and a command's into the history, in the distribution. */
@DisabledOnOs(OS.WINDOWS)
class RecordsIT {
    private final List<JsonNode> posts = new CopyOnWriteArrayList<>();

    @Test
    void alertsAndHistoryOutlastTheirBundles(@TempDir Path scratch) throws Exception {
        HttpServer receiver = receiver();
        try (Hub hub = new Hub(scratch);
                Projector projector = new Projector("--errors", "200000")) {
            Api api = hub.start();
            hub.console("display:alert-settings --webhook 'http://127.0.0.1:"
                    + receiver.getAddress().getPort() + "/s3cret'");
            api.call("PUT", "/displays/hall", Map.of("driver", "pjlink", "address", projector.address()));
            eventually().until(() -> posts.size() == 1);
            JsonNode alerts = api.get("/alerts");
            assertThat(alerts.findValuesAsText("message")).containsExactly("fan error");
            assertThat(hub.console("display:alerts")).contains("fan error");

            assertThat(api.set("hall", "power", "off")).isEqualTo("done");
            hub.console("display:raw hall '%1PASS s3cret'");
            hub.console("bundle:restart org.displayhub.alerts org.displayhub.history");
            assertThat(api.get("/alerts")).isEqualTo(alerts);
            assertThat(api.get("/history?kind=command").findValuesAsText("origin"))
                    .containsExactly("shell:karaf", "token:admin");
            assertThat(api.get("/history?kind=status").findValuesAsText("status"))
                    .containsExactly("ONLINE");
            assertThat(hub.console("display:history hall")).contains("set power off", "(withheld)");

            assertThat(api.call("POST", "/alerts/webhook/test", null)
                            .path("delivered")
                            .asBoolean())
                    .isTrue();
            api.call("DELETE", "/displays/hall", null);
            eventually().until(() -> posts.size() == 3);
            assertThat(posts).map(post -> post.path("change").asText()).containsExactly("raised", "test", "cleared");
            assertThat(posts.get(2).get("id")).isEqualTo(alerts.at("/0/id"));
            assertThat(api.get("/history").toString() + api.get("/alerts/settings"))
                    .doesNotContain("s3cret");
            assertThat(hub.log()).doesNotContain("s3cret", "| ERROR");

            // A command that still waits when the hub stops has its outcome recorded too.
            api.call("PUT", "/displays/lab", Map.of("driver", "later", "address", "127.0.0.1:1"));
            hub.console("display:set lab power on --no-wait");
            hub.process().type("system:shutdown -f");
            hub.process().awaitExit();
            byte[] store = Files.readAllBytes(hub.home().resolve(".displayhub/displayhub.db"));
            assertThat(new String(store, ISO_8859_1).indexOf("the hub is stopping"))
                    .isPositive();
        } finally {
            receiver.stop(0);
        }
    }

    private HttpServer receiver() throws IOException {
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/s3cret", exchange -> {
            posts.add(new ObjectMapper().readTree(exchange.getRequestBody()));
            exchange.sendResponseHeaders(204, -1);
            exchange.close();
        });
        server.start();
        return server;
    }
}
