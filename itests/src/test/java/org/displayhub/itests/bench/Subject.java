package org.displayhub.itests.bench;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.displayhub.itests.Api;
import org.displayhub.itests.Hub;

/** The distribution under measurement, with its default settings. */
final class Subject implements AutoCloseable {
    private final Hub hub;
    private Api api;

    Subject(Path scratch) throws Exception {
        hub = new Hub(Files.createTempDirectory(scratch, "hub"));
        api = hub.start("server");
    }

    Api api() {
        return api;
    }

    Jvm jvm() {
        return new Jvm(hub.process().handle());
    }

    /** Returns the seconds from the new process to a healthy answer. */
    double restart() throws Exception {
        hub.process().terminate();
        long start = System.nanoTime();
        api = hub.start("server");
        return (System.nanoTime() - start) / 1e9;
    }

    /** Imports rows of {@link Seat#csv}, and returns the seconds that it took. */
    double add(Stream<String> rows) throws Exception {
        HttpRequest request = HttpRequest.newBuilder(
                        URI.create("http://127.0.0.1:" + api.port() + "/api/v1/displays/import"))
                .version(HttpClient.Version.HTTP_1_1)
                .header("Authorization", "Bearer " + api.token())
                .header("Content-Type", "text/csv")
                .POST(BodyPublishers.ofString(rows.collect(joining("", Seat.CSV_HEADER, ""))))
                .build();
        HttpClient client = HttpClient.newHttpClient();
        long start = System.nanoTime();
        HttpResponse<String> response = client.send(request, BodyHandlers.ofString());
        assertThat(response.statusCode()).as(response.body()).isEqualTo(200);
        return (System.nanoTime() - start) / 1e9;
    }

    @Override
    public void close() throws IOException {
        hub.close();
    }
}
