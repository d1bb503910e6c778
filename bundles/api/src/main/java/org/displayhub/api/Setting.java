package org.displayhub.api;

/** Describes one entry of a display's {@code options}. */
public record Setting(String id, String description, ValueType type, Value defaultValue) {
    /**
     * Returns what the display sets this to, in its type's own form, or else the default.
     *
     * @throws IllegalArgumentException if the type rejects it
     */
    public Value in(DisplayConfig display) {
        Value given = display.options().get(id);
        return given == null ? defaultValue : type.accept(given);
    }

    /** As {@link #in}, for a numeric setting. */
    public long numberIn(DisplayConfig display) {
        return ((Value.Int) in(display)).value();
    }
}
