package org.displayhub.alerts.internal;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;

/** The far end of a webhook, on loopback. */
final class Receiver implements AutoCloseable {
    final List<Post> posts = new CopyOnWriteArrayList<>();
    /** The next answers; after them, {@link #status}. */
    final Queue<Integer> script = new ConcurrentLinkedQueue<>();

    volatile int status = 204;
    private final HttpServer server;

    record Post(String path, String authorization, JsonNode body, int answer) {}

    Receiver() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        ObjectMapper json = new ObjectMapper();
        server.createContext("/", exchange -> {
            int answer = script.isEmpty() ? status : script.remove();
            posts.add(new Post(
                    exchange.getRequestURI().toString(),
                    exchange.getRequestHeaders().getFirst("Authorization"),
                    json.readTree(exchange.getRequestBody()),
                    answer));
            exchange.getResponseHeaders().add("Location", url("/elsewhere"));
            exchange.sendResponseHeaders(answer, -1);
            exchange.close();
        });
        server.start();
    }

    String url(String path) {
        return "http://127.0.0.1:" + server.getAddress().getPort() + path;
    }

    /** Returns each post as its display, change and answer. */
    List<String> heard() {
        return posts.stream()
                .map(post -> post.body.path("display").asText() + " "
                        + post.body.path("change").asText() + " " + post.answer)
                .toList();
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
