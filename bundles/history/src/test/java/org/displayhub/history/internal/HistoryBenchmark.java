package org.displayhub.history.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.stream.IntStream;
import org.displayhub.api.Command;
import org.displayhub.api.DisplayConfig;
import org.displayhub.api.Displays;
import org.displayhub.api.Status;
import org.displayhub.api.history.History;
import org.displayhub.api.spi.HistoryStore;
import org.displayhub.store.internal.Database;
import org.displayhub.store.internal.SqliteHistoryStore;
import org.displayhub.testkit.TestHub;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Prints the figures of docs/history.md. Its name keeps it out of the ordinary build. */
class HistoryBenchmark {
    private static final int DISPLAYS = 10_000;

    @Test
    void aFullHistory(@TempDir Path folder) throws IOException {
        try (TestHub hub = new TestHub();
                Database database = new Database(() -> folder)) {
            HistoryStore store = new SqliteHistoryStore(database);
            hub.displays()
                    .putAll(IntStream.range(0, DISPLAYS)
                            .mapToObj(i -> DisplayConfig.of("display-" + i, "absent", "127.0.0.1:1"))
                            .toList());
            for (int round = 0; round < Spool.KEEP / DISPLAYS; round++) {
                store.append(
                        hub.displays().list().stream()
                                .<History.Fact>map(it -> new History.Became(Instant.now(), it.id(), Status.ONLINE))
                                .toList(),
                        Spool.KEEP);
            }
            long without = 0;
            long with = 0;
            long written = 0;
            for (int round = -5; round < 15; round++) {
                long alone = millis(() -> commandAll(hub.displays()));
                HistoryService service = new HistoryService(hub.displays(), store);
                long recorded = millis(() -> commandAll(hub.displays()));
                long rest = millis(service::close);
                if (round >= 0) {
                    without += alone;
                    with += recorded;
                    written += recorded + rest;
                }
            }
            System.out.printf(
                    "10,000 commands: %d ms, with history %d ms, on disk within %d ms%n",
                    without / 15, with / 15, written / 15);
            assertThat(store.find(new History.Query(null, History.Kind.GAP, null, null, null, 1)))
                    .isEmpty();
            assertThat(store.find(History.Query.latest(History.MAX_LIMIT))).hasSize(History.MAX_LIMIT);
            System.out.printf(
                    "one display: %d ms; a filter that nothing fits: %d ms%n",
                    millis(() -> store.find(new History.Query("display-7", null, null, null, null, 100))),
                    millis(() -> store.find(new History.Query(null, null, "nobody", null, null, 100))));
        }
        long start = System.nanoTime();
        new Database(() -> folder).close();
        System.out.printf(
                "%d MB, checked at start in %d ms%n",
                Files.size(folder.resolve("displayhub.db")) / 1_000_000, (System.nanoTime() - start) / 1_000_000);
    }

    /** These commands expire at once, so that no device hides the cost. */
    private static void commandAll(Displays displays) {
        displays.sendToGroup(
                        "all",
                        Command.set("power", "on").within(Duration.ofMillis(1)).by("token:panel"))
                .forEach(sent -> sent.result().toCompletableFuture().join());
    }

    private static long millis(Runnable work) {
        long start = System.nanoTime();
        work.run();
        return (System.nanoTime() - start) / 1_000_000;
    }
}
