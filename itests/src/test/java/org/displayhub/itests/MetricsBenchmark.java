package org.displayhub.itests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Scrapes a hub of 10,000 simulated projectors, in its default heap, beside {@code GET /displays}. Run on request. */
class MetricsBenchmark {
    private static final int DISPLAYS = 10_000;
    private static final int ROUNDS = 9;
    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private record Fetch(String path, String encoding) {
        byte[] from(Api api) throws Exception {
            HttpRequest request = HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + api.port() + path))
                    .header("Authorization", "Bearer " + api.token())
                    .header("Accept-Encoding", encoding)
                    .build();
            HttpResponse<byte[]> response = CLIENT.send(request, HttpResponse.BodyHandlers.ofByteArray());
            assertThat(response.statusCode()).isEqualTo(200);
            return response.body();
        }
    }

    @Test
    void scrape(@TempDir Path scratch) throws Exception {
        Fetch plain = new Fetch("/metrics", "identity");
        List<Fetch> fetches = List.of(new Fetch("/api/v1/displays", "identity"), plain, new Fetch("/metrics", "gzip"));
        Path java = Path.of(System.getProperty("java.home"), "bin", "java");
        String[] flags = {
            "-XX:TieredStopAtLevel=1",
            "-jar",
            Build.SIMULATOR.toString(),
            "--host",
            "127.9.0.1",
            "--count",
            "" + DISPLAYS,
            "--power",
            "on"
        };
        try (Hub hub = new Hub(scratch);
                Program simulator = new Program(Map.of(), java, flags)) {
            Api api = hub.start();
            List<String> addresses = simulator
                    .awaitOutput(0, "ready")
                    .lines()
                    .filter(line -> line.startsWith("listening on "))
                    .map(line -> line.substring("listening on ".length()))
                    .toList();
            // Rare polls leave the machine quiet for the measurement.
            String sheet = IntStream.range(0, DISPLAYS)
                    .mapToObj(i -> "room-%d,pjlink,%s,floor-%d,600000".formatted(i, addresses.get(i), i % 50))
                    .collect(joining("\n", "id,driver,address,groups,pollMs\n", "\n"));
            hub.console("display:import " + Files.writeString(scratch.resolve("fleet.csv"), sheet));
            Patience.eventually()
                    .atMost(Duration.ofMinutes(4))
                    .pollInterval(Duration.ofSeconds(5))
                    .untilAsserted(() -> assertThat(series(plain.from(api), "display_lamp_usage_seconds{"))
                            .isGreaterThanOrEqualTo(DISPLAYS));
            measure(api, fetches);
            byte[] last = plain.from(api);
            System.out.println(series(last, "display_") + " series");
            new String(last, UTF_8)
                    .lines()
                    .filter(line -> line.startsWith("jvm_memory"))
                    .forEach(System.out::println);
        }
    }

    private static void measure(Api api, List<Fetch> fetches) throws Exception {
        long[][] nanos = new long[fetches.size()][ROUNDS];
        int[] bytes = new int[fetches.size()];
        for (int round = 0; round < ROUNDS; round++) {
            for (int i = 0; i < fetches.size(); i++) {
                long start = System.nanoTime();
                bytes[i] = fetches.get(i).from(api).length;
                nanos[i][round] = System.nanoTime() - start;
            }
        }
        Arrays.stream(nanos).forEach(Arrays::sort);
        for (int i = 0; i < fetches.size(); i++) {
            double median = nanos[i][ROUNDS / 2];
            System.out.printf(
                    "%s: %d bytes, median %.0f ms, ratio %.2f%n",
                    fetches.get(i), bytes[i], median / 1e6, median / nanos[0][ROUNDS / 2]);
        }
    }

    private static long series(byte[] scrape, String prefix) {
        return new String(scrape, UTF_8)
                .lines()
                .filter(line -> line.startsWith(prefix))
                .count();
    }
}
