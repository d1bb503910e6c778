package org.displayhub.discovery.internal;

import java.time.Instant;
import java.util.HashSet;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import org.displayhub.api.HubEvent;
import org.displayhub.api.Texts;
import org.displayhub.api.discovery.Scan;
import org.displayhub.api.spi.Events;

/** A scan under way. Thread-safe. */
final class Job {
    private static final long NEWS_EVERY_NANOS = TimeUnit.SECONDS.toNanos(1);

    private final String id = UUID.randomUUID().toString().substring(0, 8);
    private final Scan.Kind kind;
    private final String target;
    private final Instant started;
    private final Events events;
    private final Set<String> found = new HashSet<>();
    private final Errands errands = new Errands();
    private Scan.State state = Scan.State.RUNNING;
    private int done;
    private int total;
    private String message = "";
    private long toldAt;

    Job(Scan.Kind kind, String target, int total, Instant started, Events events) {
        this.kind = kind;
        this.target = target;
        this.total = total;
        this.started = started;
        this.events = events;
    }

    synchronized Scan snapshot() {
        return new Scan(id, kind, target, state, done, total, found.size(), message, started);
    }

    Instant started() {
        return started;
    }

    Errands errands() {
        return errands;
    }

    /** Turns false as soon as it is told to stop, which is before its state says so. */
    boolean goesOn() {
        return !errands.areCancelled();
    }

    synchronized boolean isRunning() {
        return state == Scan.State.RUNNING;
    }

    synchronized void expect(int steps) {
        total = steps;
    }

    synchronized void advance() {
        done = Math.min(done + 1, total);
        if (isRunning() && System.nanoTime() - toldAt >= NEWS_EVERY_NANOS) {
            tell();
        }
    }

    synchronized void found(String entry) {
        found.add(entry);
    }

    /** Keeps the first thing that went wrong. */
    synchronized void note(String trouble) {
        message = message.isEmpty() ? Texts.printable(trouble, 500) : message;
    }

    synchronized void end(Scan.State how) {
        if (isRunning()) {
            state = how;
            done = how == Scan.State.DONE ? total : done;
            tell();
        }
    }

    synchronized void tell() {
        toldAt = System.nanoTime();
        events.publish(new HubEvent.ScanChanged(id, state.id(), done, total, found.size()));
    }
}
