package org.displayhub.rest.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.displayhub.rest.internal.TestApi.json;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.Socket;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.displayhub.api.HubEvent;
import org.displayhub.api.Status;
import org.displayhub.rest.internal.TestApi.Answer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.RegisterExtension;

@Timeout(120)
class EventsTest {
    private static final int STREAMS = 20;

    @RegisterExtension
    final TestApi api = new TestApi(new Streams.Limits(STREAMS, 256 * 1024, Duration.ofMillis(100)));

    private final List<Socket> sockets = new ArrayList<>();

    @AfterEach
    void closeClients() throws IOException {
        for (Socket socket : sockets) {
            socket.close();
        }
    }

    @Test
    void tellsWhatHappens() throws Exception {
        BufferedReader stream = open();
        api.add("hall");
        assertThat(next(stream, "display")).isEqualTo(json("{'display': 'hall', 'change': 'added'}"));
        assertThat(next(stream, "status").get("display").asText()).isEqualTo("hall");

        String caption = "two\\n\\nevent: lines ✓";
        Answer result = api.post("/displays/hall/commands", "{'channel': 'caption', 'value': '" + caption + "'}");
        JsonNode state = next(stream, "state");
        while (!state.get("channel").asText().equals("caption")) {
            state = next(stream, "state");
        }
        assertThat(state.get("value")).isEqualTo(json("'" + caption + "'"));
        assertThat(next(stream, "command").get("id").asText()).isEqualTo(result.at("/id"));
    }

    @Test
    void aQuietStreamHasAHeartbeat() throws Exception {
        assertThat(open().lines().filter(line -> !line.isEmpty()).limit(3)).containsExactly(":", ":", ":");
    }

    @Test
    void streamsHoldNoThreadAndAreLimited() throws Exception {
        List<BufferedReader> streams = new ArrayList<>();
        for (int i = 0; i < STREAMS; i++) {
            streams.add(open());
        }
        assertThat(api.get("/events").expectProblem(503, "").header("Retry-After"))
                .isNotNull();
        api.publish(event(1));
        for (BufferedReader stream : streams) {
            assertThat(next(stream, "status").get("display").asText()).isEqualTo("d1");
        }
        sockets.get(0).close();
        await().until(this::aStreamIsFree);
    }

    @Test
    void aStalledClientIsDroppedAndTheOthersMissNothing() throws Exception {
        BufferedReader reading = open();
        open();
        Socket stalled = sockets.get(1);
        // 20 MB: more than the backlog and the system's socket buffers together.
        for (int burst = 0; burst < 2000; burst += 20) {
            IntStream.range(burst, burst + 20).forEach(i -> api.publish(event(i)));
            for (int i = burst; i < burst + 20; i++) {
                assertThat(next(reading, "status").get("display").asText()).isEqualTo("d" + i);
            }
        }
        await().until(() -> api.connector.getConnectedEndPoints().size() == 1);
        assertThat(TestApi.readAll(stalled)).doesNotContain("d1999");
    }

    @Test
    void streamsEndWhenTheApiStops() throws Exception {
        BufferedReader stream = open();
        api.servlet.close();
        assertThat(stream.lines()).allMatch(line -> line.matches(":?"));
    }

    @Test
    void onlyANewTokenEndsStreams() throws Exception {
        BufferedReader stream = open();
        api.servlet.use(Token.find(Map.of(), Map.of("token", TestApi.TOKEN), Path.of("unused")));
        api.publish(event(1));
        assertThat(next(stream, "status").get("display").asText()).isEqualTo("d1");

        api.servlet.use(Token.find(Map.of(), Map.of("token", "new"), Path.of("unused")));
        assertThat(stream.lines()).allMatch(line -> line.matches(":?"));
        api.get("/displays").expect(401);
        api.send(api.anonymous("GET", "/displays", "").header("Authorization", "Bearer new"))
                .expect(200);
    }

    private boolean aStreamIsFree() {
        return api.send(api.request("HEAD", "/events", "")).status() == 200;
    }

    private static HubEvent event(int number) {
        return new HubEvent.StatusChanged("d" + number, Status.unreachable("x".repeat(10_000)));
    }

    private BufferedReader open() throws IOException {
        Socket socket = api.raw("GET", "/events", "\r\n");
        sockets.add(socket);
        BufferedReader stream = new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8));
        assertThat(stream.lines().takeWhile(line -> !line.isEmpty()))
                .contains("HTTP/1.1 200 OK", "Content-Type: text/event-stream");
        return stream;
    }

    private static JsonNode next(BufferedReader stream, String type) throws IOException {
        assertThat(stream.lines().anyMatch(("event: " + type)::equals)).isTrue();
        String data = stream.readLine();
        assertThat(data).startsWith("data: ");
        assertThat(stream.readLine()).isEmpty();
        return TestApi.parse(data.substring("data: ".length()));
    }
}
