package org.displayhub.itests;

import java.time.Duration;
import org.displayhub.simulator.Simulator;

/** The simulator's time in milliseconds, and how far a busy machine has let its thread fall behind. */
final class ChaosClock {
    private final Simulator simulator;
    private long lastTick;
    private long caughtUp;

    ChaosClock(Simulator simulator) {
        this.simulator = simulator;
        simulator.run(this::tick);
    }

    static long millis(long nanos) {
        return Math.floorDiv(nanos, 1_000_000);
    }

    long now() {
        return millis(simulator.now());
    }

    /** Returns a time up to which the simulator had read all input. Only for its thread. */
    long caughtUp() {
        return caughtUp;
    }

    /** Between two timers the simulator reads every socket. */
    private void tick() {
        caughtUp = lastTick;
        lastTick = now();
        simulator.after(Duration.ofMillis(5), this::tick);
    }
}
