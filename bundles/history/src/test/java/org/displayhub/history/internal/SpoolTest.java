package org.displayhub.history.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.displayhub.api.HubException;
import org.displayhub.api.Status;
import org.displayhub.api.history.History;
import org.displayhub.api.spi.HistoryStore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class SpoolTest implements HistoryStore {
    private final List<List<History.Fact>> batches = new CopyOnWriteArrayList<>();
    private final CompletableFuture<Boolean> diskReady = new CompletableFuture<>();
    private final Spool spool = new Spool(this, InstantSource.fixed(Instant.EPOCH));
    private volatile boolean diskFull;

    @Test
    void aFloodNeverWaitsForTheDiskAndLeavesAGap() {
        List<History.Fact> flood = IntStream.range(0, Spool.MAX_WAITING + 123)
                .mapToObj(SpoolTest::fact)
                .toList();
        flood.forEach(spool::add);
        diskReady.complete(true);
        spool.close();

        List<History.Fact> expected = new ArrayList<>(flood.subList(0, Spool.MAX_WAITING));
        expected.add(new History.Gap(Instant.EPOCH, 123));
        assertThat(written()).isEqualTo(expected);
        assertThat(batches).hasSizeLessThan(15).allMatch(batch -> batch.size() <= Spool.BATCH);
    }

    @Test
    void whatAFullDiskRefusedIsWrittenLaterUnasked() {
        diskReady.complete(true);
        diskFull = true;
        spool.add(fact(1));
        spool.flush();
        spool.add(fact(2));
        diskFull = false;
        await().atMost(Duration.ofSeconds(30))
                .untilAsserted(() -> assertThat(written()).containsExactly(fact(1), fact(2)));
        spool.close();
    }

    private static History.Fact fact(int number) {
        return new History.Became(Instant.EPOCH, "d" + number, Status.ONLINE);
    }

    private List<History.Fact> written() {
        return batches.stream().flatMap(List::stream).toList();
    }

    @Override
    public void append(List<History.Fact> facts, int keep) {
        diskReady.join();
        if (diskFull) {
            throw new HubException(HubException.Reason.UNAVAILABLE, "disk full");
        }
        batches.add(facts);
    }

    @Override
    public List<History.Entry> find(History.Query query) {
        return List.of();
    }
}
