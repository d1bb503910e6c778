package org.displayhub.api.driver;

import java.time.Duration;

/**
 * The pace that a protocol needs. Users can override all but {@code drain} for one display.
 *
 * @param gap the least time from a reply to the next request on the link
 * @param timeout how long to wait for a connection or a reply
 * @param idle how long an unused TCP connection stays open; a serial port stays open
 * @param drain what follows a timeout, so that a late reply is not taken for the next: zero drops the connection,
 *     anything else keeps it and discards input for that long
 * @param transition the longest that warming up or cooling down takes
 */
public record Timing(Duration gap, Duration timeout, Duration idle, Duration drain, Duration transition) {
    public static final Timing DEFAULT = new Timing(
            Duration.ZERO, Duration.ofSeconds(5), Duration.ofSeconds(20), Duration.ZERO, Duration.ofMinutes(2));

    public Timing withGap(Duration newGap) {
        return new Timing(newGap, timeout, idle, drain, transition);
    }

    public Timing withTimeout(Duration newTimeout) {
        return new Timing(gap, newTimeout, idle, drain, transition);
    }

    public Timing withIdle(Duration newIdle) {
        return new Timing(gap, timeout, newIdle, drain, transition);
    }

    public Timing withDrain(Duration newDrain) {
        return new Timing(gap, timeout, idle, newDrain, transition);
    }

    public Timing withTransition(Duration newTransition) {
        return new Timing(gap, timeout, idle, drain, newTransition);
    }
}
