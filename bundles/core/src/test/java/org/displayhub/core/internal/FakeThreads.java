package org.displayhub.core.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import org.displayhub.core.internal.loop.Loop;
import org.displayhub.core.internal.loop.Threads;

/** Runs every loop on the test's thread, on a clock that moves only when told. */
final class FakeThreads implements Threads {
    private final PriorityQueue<Task> tasks =
            new PriorityQueue<>(Comparator.comparingLong(Task::at).thenComparingLong(Task::order));
    private final Random random = new Random(1);
    private final Map<String, List<Runnable>> stuck = new HashMap<>();
    final List<String> live = new ArrayList<>();
    private long now;
    private long order;

    private record Task(long at, long order, String loop, Runnable run) {}

    long now() {
        return now;
    }

    void advance(long millis) {
        long end = now + millis;
        runUntil(() -> false, end);
        now = end;
    }

    void runUntil(BooleanSupplier done, long end) {
        int atThisTime = 0;
        while (!done.getAsBoolean() && !tasks.isEmpty() && tasks.peek().at() <= end) {
            Task task = tasks.remove();
            atThisTime = task.at() > now ? 0 : atThisTime + 1;
            assertThat(atThisTime).as("tasks without time passing").isLessThan(1_000_000);
            now = Math.max(now, task.at());
            if (stuck.containsKey(task.loop())) {
                stuck.get(task.loop()).add(task.run());
            } else {
                task.run().run();
            }
        }
    }

    Loop.Timer after(long millis, Runnable run) {
        return schedule("", millis, run);
    }

    void block(String loop) {
        stuck.put(loop, new ArrayList<>());
    }

    boolean isBlocked(String loop) {
        return stuck.containsKey(loop);
    }

    void unblock(String loop) {
        stuck.remove(loop).forEach(run -> after(0, run));
    }

    private Loop.Timer schedule(String loop, long millis, Runnable run) {
        AtomicBoolean cancelled = new AtomicBoolean();
        tasks.add(new Task(now + Math.max(0, millis), order++, loop, () -> {
            if (!cancelled.get()) {
                run.run();
            }
        }));
        return () -> cancelled.set(true);
    }

    @Override
    public Loop loop(String name) {
        live.add(name);
        return new Loop() {
            private long closedAt = Long.MAX_VALUE;

            @Override
            public long now() {
                return now;
            }

            @Override
            public Timer after(long millis, Runnable task) {
                long due = now + millis;
                return closedAt != Long.MAX_VALUE
                        ? Timer.NONE
                        : schedule(name, millis, () -> {
                            if (due <= closedAt) {
                                task.run();
                            }
                        });
            }

            @Override
            public void execute(Runnable task) {
                after(0, task);
            }

            @Override
            public void close() {
                if (closedAt == Long.MAX_VALUE) {
                    closedAt = now;
                    live.remove(name);
                }
            }

            @Override
            public void interrupt() {
                close();
                stuck.remove(name);
            }
        };
    }

    @Override
    public Executor callbacks() {
        return Runnable::run;
    }

    @Override
    public void await(CompletableFuture<?> future, Duration limit) {
        runUntil(future::isDone, now + limit.toMillis());
    }

    @Override
    public Instant wallTime() {
        return Instant.ofEpochMilli(now);
    }

    @Override
    public long jitter(long millis) {
        return millis - random.nextLong(millis / 2 + 1);
    }

    @Override
    public void close() {}
}
