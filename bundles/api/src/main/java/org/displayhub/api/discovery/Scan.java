package org.displayhub.api.discovery;

import java.time.Instant;
import java.util.Locale;

/**
 * A look for devices, at one moment.
 *
 * @param target the range or line; empty for a search
 * @param done out of {@code total}: addresses of a range, seconds of a search, or drivers tried on a line
 * @param found the devices that answered, those that are displays already included
 * @param message why it failed, or what it may have missed; else empty
 */
public record Scan(
        String id,
        Kind kind,
        String target,
        State state,
        int done,
        int total,
        int found,
        String message,
        Instant started) {

    /** Where it looks. */
    public enum Kind {
        RANGE,
        SEARCH,
        LINE;

        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** Once it is not running, all that it found is in the inbox. */
    public enum State {
        RUNNING,
        DONE,
        CANCELLED,
        FAILED;

        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
