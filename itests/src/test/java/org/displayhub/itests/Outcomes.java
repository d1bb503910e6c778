package org.displayhub.itests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse.BodyHandlers;
import java.util.Iterator;
import java.util.function.Consumer;

/** The outcomes in a hub's event stream. */
final class Outcomes {
    private static final ObjectMapper JSON = new ObjectMapper();

    private final Iterator<String> lines;

    /** Returns once the hub has the subscription. */
    Outcomes(Api api) throws IOException, InterruptedException {
        HttpRequest request = HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + api.port() + "/api/v1/events"))
                .version(HttpClient.Version.HTTP_1_1)
                .header("Authorization", "Bearer " + api.token())
                .build();
        lines = HttpClient.newHttpClient()
                .send(request, BodyHandlers.ofLines())
                .body()
                .iterator();
        assertThat(lines.next()).startsWith(":");
    }

    /** Passes on the commands' outcomes, and throws when the stream ends. */
    Void forward(Consumer<JsonNode> outcomes) throws IOException {
        while (lines.hasNext()) {
            if (lines.next().equals("event: command")) {
                outcomes.accept(JSON.readTree(lines.next().substring("data:".length())));
            }
        }
        throw new IOException("the event stream ended");
    }
}
