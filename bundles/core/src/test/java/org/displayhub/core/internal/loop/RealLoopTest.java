package org.displayhub.core.internal.loop;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class RealLoopTest {
    private final List<String> ran = new CopyOnWriteArrayList<>();
    private Thread thread;
    private final Loop loop = RealLoop.start(task -> thread = new Thread(task));

    @AfterEach
    void stop() {
        loop.interrupt();
    }

    @Test
    void timersRunByTheirTimeAndNeverEarly() throws Exception {
        long start = loop.now();
        loop.execute(() -> {
            loop.after(200, loop::close);
            loop.after(1, note("soon"));
            loop.after(0, note("at once"));
            loop.after(0, note("cancelled")).cancel();
            loop.after(1, note("cancelled")).cancel();
        });
        loop.after(3_600_000, note("never"));
        thread.join();

        assertThat(ran).startsWith("at once", "soon").hasSize(2);
        assertThat(loop.now() - start).isGreaterThanOrEqualTo(200);
    }

    @Test
    void inputThatWaitsGoesBeforeATimerThatFellDueMeanwhile() throws Exception {
        loop.execute(() -> {
            long start = loop.now();
            Loop.Timer timeout = loop.after(1, note("timeout"));
            while (loop.now() < start + 5) {
                Thread.onSpinWait();
            }
            loop.execute(() -> {
                timeout.cancel();
                loop.execute(note("reply"));
                loop.close();
            });
        });
        thread.join();

        assertThat(ran).containsExactly("reply");
    }

    @Test
    void outlivesItsTasksAndEndsAfterTheLast() throws Exception {
        loop.execute(() -> {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("on purpose");
        });
        loop.execute(note("before"));
        loop.close();
        loop.execute(note("after"));
        thread.join();

        assertThat(ran).containsExactly("before");
    }

    @Test
    void anInterruptFreesABlockedTaskAndDropsTheRest() throws Exception {
        CompletableFuture<Boolean> blocked = new CompletableFuture<>();
        loop.execute(() -> {
            try {
                blocked.complete(true);
                new CountDownLatch(1).await();
            } catch (InterruptedException e) {
                ran.add("freed");
            }
        });
        loop.execute(note("dropped"));
        blocked.get();
        loop.interrupt();
        thread.join();

        assertThat(ran).containsExactly("freed");
    }

    private Runnable note(String word) {
        return () -> ran.add(word);
    }
}
