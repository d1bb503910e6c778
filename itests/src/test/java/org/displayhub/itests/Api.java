package org.displayhub.itests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.util.Map;

/** A hub's REST API on loopback, as the holder of a token sees it. An empty token is not sent. */
public record Api(int port, String token) {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    /** Sends the body as JSON, unless it is null. */
    public HttpResponse<String> request(String method, String path, Object body)
            throws IOException, InterruptedException {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + "/api/v1" + path))
                .timeout(Patience.LIMIT)
                .method(method, BodyPublishers.noBody());
        if (body != null) {
            request.header("Content-Type", "application/json")
                    .method(method, BodyPublishers.ofString(JSON.writeValueAsString(body)));
        }
        if (!token.isEmpty()) {
            request.header("Authorization", "Bearer " + token);
        }
        return CLIENT.send(request.build(), BodyHandlers.ofString());
    }

    /** Sends a request that must succeed, and returns its answer. */
    public JsonNode call(String method, String path, Object body) throws IOException, InterruptedException {
        HttpResponse<String> response = request(method, path, body);
        assertThat(response.statusCode()).as(response.body()).isBetween(200, 299);
        return JSON.readTree(response.body());
    }

    public JsonNode get(String path) throws IOException, InterruptedException {
        return call("GET", path, null);
    }

    /** Sets a channel, and returns the outcome. */
    public String set(String display, String channel, Object value) throws IOException, InterruptedException {
        return call("POST", "/displays/" + display + "/commands", Map.of("channel", channel, "value", value))
                .path("outcome")
                .asText();
    }

    public boolean healthy() throws InterruptedException {
        try {
            return request("GET", "/health", null).statusCode() == 200;
        } catch (IOException notListening) {
            return false;
        }
    }
}
