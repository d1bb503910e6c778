package org.displayhub.core.internal.loop;

import static java.util.Objects.requireNonNull;

import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedTransferQueue;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A queue of tasks, with timers beside it; the JDK's scheduled executor would sort every task in among a fleet's
 * timers. A timer that is due joins the end of the queue, so a busy loop reads a reply before it times out on it.
 */
final class RealLoop implements Loop {
    /** A timer may be late by this part of its delay, so that a fleet's timers share their wake-ups. */
    private static final int SLACK = 100;

    private static final int MAX_TICK_MS = 64;
    private static final Logger LOG = LoggerFactory.getLogger(RealLoop.class);

    private final BlockingQueue<Runnable> tasks = new LinkedTransferQueue<>();
    private final Thread thread;
    private final long origin = System.nanoTime();
    private volatile boolean closed;

    // These belong to the thread.
    /** For each time, a ring of alarms around an empty one: an alarm leaves without a search, as most of them do. */
    private final NavigableMap<Long, Alarm> rings = new TreeMap<>();

    private boolean ended;

    private RealLoop(ThreadFactory factory) {
        thread = factory.newThread(this::work);
    }

    static Loop start(ThreadFactory factory) {
        RealLoop loop = new RealLoop(factory);
        loop.thread.start();
        return loop;
    }

    @Override
    public long now() {
        return Math.floorDiv(System.nanoTime(), 1_000_000);
    }

    @Override
    public void execute(Runnable task) {
        if (!closed) {
            tasks.add(task);
        }
    }

    @Override
    public Timer after(long millis, Runnable task) {
        Alarm alarm = new Alarm(task);
        if (millis <= 0) {
            execute(alarm);
        } else {
            long tick = TimeUnit.MILLISECONDS.toNanos(Math.min(Long.highestOneBit(millis / SLACK), MAX_TICK_MS));
            long due = System.nanoTime() - origin + TimeUnit.MILLISECONDS.toNanos(millis);
            long at = tick == 0 ? due : due + Math.floorMod(-due, tick);
            onThread(() -> alarm.join(rings.computeIfAbsent(at, first -> new Alarm(null))));
        }
        return alarm;
    }

    @Override
    public void close() {
        closed = true;
        tasks.add(() -> ended = true);
    }

    @Override
    public void interrupt() {
        closed = true;
        tasks.clear();
        close();
        thread.interrupt();
    }

    private void onThread(Runnable task) {
        if (thread.equals(Thread.currentThread())) {
            task.run();
        } else {
            execute(task);
        }
    }

    private void work() {
        while (!ended) {
            try {
                Runnable task = tasks.poll(queueDueAlarms(), TimeUnit.NANOSECONDS);
                if (task != null) {
                    task.run();
                }
            } catch (InterruptedException e) {
                LOG.debug("{} was interrupted", thread.getName());
            } catch (RuntimeException | Error e) {
                LOG.error("A task of the hub failed", e);
            }
            // Only closing ends the thread, and a driver that interrupts itself must not upset the next task.
            Thread.interrupted();
        }
        rings.clear();
        tasks.clear();
    }

    /** Returns the nanoseconds until the next. */
    private long queueDueAlarms() {
        long now = System.nanoTime() - origin;
        while (!rings.isEmpty()) {
            long at = rings.firstKey();
            if (at > now) {
                return at - now;
            }
            Alarm ring = requireNonNull(rings.remove(at));
            while (!ring.next.equals(ring)) {
                execute(ring.next);
                ring.next.leave();
            }
        }
        return Long.MAX_VALUE;
    }

    private final class Alarm implements Timer, Runnable {
        private volatile @Nullable Runnable task;
        private Alarm previous = this;
        private Alarm next = this;

        Alarm(@Nullable Runnable task) {
            this.task = task;
        }

        void join(Alarm ring) {
            previous = ring.previous;
            next = ring;
            previous.next = this;
            ring.previous = this;
        }

        void leave() {
            previous.next = next;
            next.previous = previous;
            previous = this;
            next = this;
        }

        @Override
        public void run() {
            Runnable due = task;
            task = null;
            if (due != null) {
                due.run();
            }
        }

        @Override
        public void cancel() {
            if (task != null) {
                task = null;
                onThread(this::leave);
            }
        }
    }
}
