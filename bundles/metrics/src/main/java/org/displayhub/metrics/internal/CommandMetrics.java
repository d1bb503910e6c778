package org.displayhub.metrics.internal;

import java.io.IOException;
import java.time.Duration;
import java.util.EnumMap;
import java.util.Map;
import java.util.TreeMap;
import org.displayhub.api.Displays;
import org.displayhub.api.HubEvent;
import org.displayhub.api.Outcome;
import org.displayhub.api.Subscription;

/** Counts and times the commands, by driver. Each series starts at zero, so that a rate sees the first failure. */
final class CommandMetrics implements AutoCloseable {
    /** Stands for a driver that was never installed, or a display that is gone, and so keeps the label bounded. */
    private static final String OTHER = "(other)";
    /** From a reply on a LAN to the wait for a lamp. */
    private static final long[] BUCKETS_MS = {
        10, 25, 50, 100, 250, 500, 1000, 2500, 5000, 10_000, 30_000, 60_000, 300_000
    };

    private final Displays displays;
    private final Map<String, Tally> tallies = new TreeMap<>();
    private final Subscription subscription;

    CommandMetrics(Displays displays) {
        this.displays = displays;
        know(OTHER);
        subscription = displays.subscribe(this::hear);
        displays.drivers().forEach(driver -> know(driver.id()));
    }

    private void hear(HubEvent event) {
        if (event instanceof HubEvent.DriverChanged changed) {
            know(changed.driver());
        } else if (event instanceof HubEvent.CommandEnded ended) {
            count(
                    displays.find(ended.result().display())
                            .map(display -> display.config().driver())
                            .orElse(OTHER),
                    ended);
        }
    }

    private synchronized void know(String driver) {
        tallies.computeIfAbsent(driver, unused -> new Tally());
    }

    private synchronized void count(String driver, HubEvent.CommandEnded ended) {
        Tally tally = tallies.computeIfAbsent(tallies.containsKey(driver) ? driver : OTHER, unused -> new Tally());
        tally.outcomes.merge(ended.result().outcome(), 1L, Long::sum);
        tally.time(ended.took());
    }

    /** A slow scraper must not hold up the counting. */
    private synchronized Map<String, Tally> snapshot() {
        Map<String, Tally> copy = new TreeMap<>(tallies);
        copy.replaceAll((driver, tally) -> tally.copy());
        return copy;
    }

    void write(Exposition out) throws IOException {
        Map<String, Tally> now = snapshot();
        out.family("display_commands_total", "counter", "Commands that have ended; polls are not commands.");
        for (Map.Entry<String, Tally> driver : now.entrySet()) {
            for (Outcome outcome : Outcome.values()) {
                out.sample(
                        driver.getValue().outcomes.getOrDefault(outcome, 0L),
                        "driver",
                        driver.getKey(),
                        "outcome",
                        outcome.id());
            }
        }
        out.family("display_command_duration_seconds", "histogram", "From a command's submission to its outcome.");
        for (Map.Entry<String, Tally> driver : now.entrySet()) {
            driver.getValue().writeHistogram(out, driver.getKey());
        }
    }

    @Override
    public void close() {
        subscription.close();
    }

    private static final class Tally {
        final Map<Outcome, Long> outcomes = new EnumMap<>(Outcome.class);
        long[] atMost = new long[BUCKETS_MS.length];
        long timed;
        long totalMs;

        void time(Duration took) {
            long ms = took.toMillis();
            timed++;
            totalMs += ms;
            for (int i = 0; i < BUCKETS_MS.length; i++) {
                atMost[i] += ms <= BUCKETS_MS[i] ? 1 : 0;
            }
        }

        Tally copy() {
            Tally copy = new Tally();
            copy.outcomes.putAll(outcomes);
            copy.atMost = atMost.clone();
            copy.timed = timed;
            copy.totalMs = totalMs;
            return copy;
        }

        void writeHistogram(Exposition out, String driver) throws IOException {
            for (int i = 0; i < BUCKETS_MS.length; i++) {
                out.part("_bucket", atMost[i], "driver", driver, "le", Double.toString(BUCKETS_MS[i] / 1000.0));
            }
            out.part("_bucket", timed, "driver", driver, "le", "+Inf");
            out.part("_sum", totalMs / 1000.0, "driver", driver);
            out.part("_count", timed, "driver", driver);
        }
    }
}
