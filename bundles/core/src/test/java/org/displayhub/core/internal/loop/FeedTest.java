package org.displayhub.core.internal.loop;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FeedTest {
    private final Threads threads = new RealThreads();

    @Test
    void aStalledListenerLosesTheOldestAndDelaysNobody() {
        Feed<Integer> feed = new Feed<>(threads);
        CompletableFuture<Void> stalled = new CompletableFuture<>();
        CompletableFuture<Void> gate = new CompletableFuture<>();
        CompletableFuture<Void> caughtUp = new CompletableFuture<>();
        CompletableFuture<Void> otherHeardAll = new CompletableFuture<>();
        List<Integer> heard = new ArrayList<>();
        int last = Feed.MAX_BEHIND + 10;
        feed.subscribe(item -> {
            stalled.complete(null);
            gate.join();
            heard.add(item);
            if (item == last) {
                caughtUp.complete(null);
            }
        });
        feed.subscribe(item -> {
            if (item == 0) {
                throw new IllegalStateException("a listener's bug");
            } else if (item == last) {
                otherHeardAll.complete(null);
            }
        });
        feed.publish(0);
        stalled.join();
        IntStream.rangeClosed(1, last).forEach(feed::publish);

        assertThat(otherHeardAll).succeedsWithin(Duration.ofSeconds(30));
        gate.complete(null);
        assertThat(caughtUp).succeedsWithin(Duration.ofSeconds(30));
        assertThat(heard).hasSize(Feed.MAX_BEHIND + 1).startsWith(0, 11, 12);
        feed.close();
    }
}
