package org.displayhub.api;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * A request to one channel.
 *
 * @param value what to set or execute, or for a step how many times (1 to {@link #MAX_STEPS})
 * @param confirm whether the user agreed to something destructive
 * @param timeout the time to its deadline, at most {@link #MAX_TIMEOUT}. Null means 30 s, and up to 5 minutes while the
 *     display wakes, warms up or cools down, or steps towards a level
 * @param origin who asks, for the history, such as {@code shell:karaf} or {@code scene:lecture}; may be empty
 */
public record Command(
        String channel,
        Action action,
        @Nullable Value value,
        boolean confirm,
        @Nullable Duration timeout,
        String origin) {
    public static final int MAX_STEPS = 1000;
    public static final Duration MAX_TIMEOUT = Duration.ofHours(1);

    /** The longest value, in characters of its text form. */
    public static final int MAX_VALUE_LENGTH = 4096;

    public static Command get(String channel) {
        return of(channel, Action.GET);
    }

    /** Returns a set of anything that {@link Value#of} takes. */
    public static Command set(String channel, Object value) {
        return of(channel, Action.SET).withValue(value);
    }

    public static Command of(String channel, Action action) {
        return new Command(channel, action, null, false, null, "");
    }

    public Command withValue(Object newValue) {
        return new Command(channel, action, Value.of(newValue), confirm, timeout, origin);
    }

    public Command confirmed() {
        return new Command(channel, action, value, true, timeout, origin);
    }

    public Command within(Duration newTimeout) {
        return new Command(channel, action, value, confirm, newTimeout, origin);
    }

    public Command by(String newOrigin) {
        return new Command(channel, action, value, confirm, timeout, newOrigin);
    }
}
