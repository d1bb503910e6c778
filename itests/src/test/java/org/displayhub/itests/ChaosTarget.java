package org.displayhub.itests;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.displayhub.simulator.SimulatedDevice;

/** What a chaos run needs to know of one make of device. Displays on one line are numbered from 0. */
interface ChaosTarget {
    Duration TRANSITION = Duration.ofMillis(300);

    /**
     * The commands that a make takes.
     *
     * @param sets the values of each channel that is set and read
     * @param steps the channels that are stepped
     * @param keys the value of each channel that is executed, or an empty one
     */
    record Menu(Map<String, List<String>> sets, List<String> steps, Map<String, String> keys) {}

    SimulatedDevice device();

    String driver();

    Menu menu();

    /** Returns the least time from a reply to the next request, in milliseconds. */
    long gap();

    default int displays() {
        return 1;
    }

    /** Returns a display's address, and what else this make needs. */
    Map<String, Object> fields(int display);

    default Map<String, Object> options(int display) {
        return Map.of();
    }

    /** Reads the simulator's own values, in the hub's words. Power is where it is heading. */
    Map<String, String> state(int display);

    /** Returns bytes that are no reply. The hub could not tell one that is from the device's own word. */
    String junk(Random random);

    /** Makes the device say "not now" to this request. */
    void busy(String request, Random random);

    /** Makes the device add a reply that is not this request's. */
    void stray(Random random);

    /** Undoes {@link #busy} and {@link #stray}. */
    void behave();

    /** Comes up in standby or starting, on the first input. */
    void boot(boolean on);

    static <T> T any(List<T> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }
}
