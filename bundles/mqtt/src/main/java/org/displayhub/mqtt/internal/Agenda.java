package org.displayhub.mqtt.internal;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * What waits to be published. It holds keys and not values, so a thing that changes a thousand times behind a slow
 * broker costs one entry, and goes out as it is by then.
 */
final class Agenda {
    /** As many as can wait for 10,000 displays, which all end at once when the hub stops. */
    static final int MAX_RESULTS = 50_000;

    private static final Logger LOG = LoggerFactory.getLogger(Agenda.class);
    private static final int BATCH = 100;
    private static final long MAX_RESULT_CHARS = 8_000_000;
    private static final long TICK_MS = 50;
    private static final long NEVER = Long.MAX_VALUE;

    private final Set<Key> urgent = new LinkedHashSet<>();
    private final Set<Key> backlog = new LinkedHashSet<>();
    private final Map<Key, Long> timers = new HashMap<>();
    private final Deque<Result> results = new ArrayDeque<>();
    private long resultChars;
    private int owed;
    private long nextTimer = NEVER;
    private long surveyAt = NEVER;
    private boolean woken;
    private boolean overflowing;

    /** The outcome of a command. */
    record Result(String topic, String payload) {
        int length() {
            return topic.length() + payload.length();
        }
    }

    /** One turn's work. A survey means that everything is to be published again. */
    record Work(boolean survey, List<Key> keys, List<Result> results) {}

    static long now() {
        return TimeUnit.NANOSECONDS.toMillis(System.nanoTime());
    }

    /** Puts a thing ahead of the backlog. */
    synchronized void changed(Key key) {
        urgent.add(key);
        notifyAll();
    }

    synchronized void changedIn(Key key, Duration delay) {
        // Timers that fall due together are found in one pass.
        long at = (Math.floorDiv(now() + delay.toMillis(), TICK_MS) + 1) * TICK_MS;
        timers.merge(key, at, Math::min);
        if (at < nextTimer) {
            nextTimer = at;
            notifyAll();
        }
    }

    synchronized void backlog(Collection<Key> keys) {
        backlog.addAll(keys);
        notifyAll();
    }

    synchronized void surveyIn(Duration delay) {
        surveyAt = Math.min(surveyAt, now() + delay.toMillis());
        notifyAll();
    }

    /** Adds a result when it comes. */
    void expect(CompletionStage<Result> coming) {
        synchronized (this) {
            owed++;
        }
        coming.thenAccept(this::arrived);
    }

    private synchronized void arrived(Result result) {
        owed--;
        add(result);
    }

    /** Returns results, or none once none is owed or none came in that time. */
    synchronized List<Result> awaitResults(Duration patience) throws InterruptedException {
        long end = now() + patience.toMillis();
        for (long left = end - now(); results.isEmpty() && owed > 0 && left > 0; left = end - now()) {
            wait(left);
        }
        return takeResults();
    }

    synchronized void add(Result result) {
        results.add(result);
        resultChars += result.length();
        while (results.size() > MAX_RESULTS || resultChars > MAX_RESULT_CHARS) {
            resultChars -= results.remove().length();
            if (!overflowing) {
                LOG.warn("Too many outcomes wait for the MQTT broker; the oldest are dropped");
            }
            overflowing = true;
        }
        notifyAll();
    }

    /** Takes back results that the broker may not have got. */
    synchronized void giveBack(List<Result> unsent) {
        for (int i = unsent.size() - 1; i >= 0; i--) {
            results.addFirst(unsent.get(i));
            resultChars += unsent.get(i).length();
        }
    }

    /** Forgets all but the results, as the next connection begins with a survey. */
    synchronized void reset() {
        urgent.clear();
        backlog.clear();
        timers.clear();
    }

    /** Makes {@link #take} return, if need be with nothing. */
    synchronized void wake() {
        woken = true;
        notifyAll();
    }

    synchronized Work take() throws InterruptedException {
        long now = now();
        while (!woken && urgent.isEmpty() && backlog.isEmpty() && results.isEmpty() && now < alarm()) {
            wait(alarm() == NEVER ? 0 : alarm() - now);
            now = now();
        }
        woken = false;
        if (now >= nextTimer) {
            fireTimers(now);
        }
        boolean survey = now >= surveyAt;
        if (survey) {
            surveyAt = NEVER;
        }
        Set<Key> keys = new LinkedHashSet<>();
        move(urgent, keys);
        move(backlog, keys);
        return new Work(survey, List.copyOf(keys), takeResults());
    }

    synchronized List<Result> takeResults() {
        List<Result> taken = new ArrayList<>();
        while (!results.isEmpty() && taken.size() < 10 * BATCH) {
            resultChars -= results.element().length();
            taken.add(results.remove());
        }
        overflowing &= !results.isEmpty();
        return taken;
    }

    private long alarm() {
        return Math.min(nextTimer, surveyAt);
    }

    private void fireTimers(long now) {
        timers.forEach((key, at) -> {
            if (at <= now) {
                urgent.add(key);
            }
        });
        timers.values().removeIf(at -> at <= now);
        nextTimer = timers.values().stream().min(Long::compare).orElse(NEVER);
    }

    private static void move(Set<Key> from, Set<Key> to) {
        Iterator<Key> keys = from.iterator();
        for (int i = 0; i < BATCH && keys.hasNext(); i++) {
            to.add(keys.next());
            keys.remove();
        }
    }
}
