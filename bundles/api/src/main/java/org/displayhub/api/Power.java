package org.displayhub.api;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** What the {@code power} channel reads. */
public enum Power {
    OFF,
    WARMING,
    ON,
    COOLING;

    /** Returns the channel's value for this state: its name in lower case. */
    public Value value() {
        return new Value.Text(name().toLowerCase(Locale.ROOT));
    }

    /** Returns the state that a value names, if it names one. */
    public static Optional<Power> of(Value value) {
        return Stream.of(values()).filter(power -> power.value().equals(value)).findFirst();
    }

    /** Returns where this state ends up: {@link #ON} or {@link #OFF}. */
    public Power destination() {
        return this == ON || this == WARMING ? ON : OFF;
    }
}
