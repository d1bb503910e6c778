package org.displayhub.api;

import java.time.Instant;

/**
 * One line of a display's wire trace.
 *
 * @param text printable: text with {@code <CR>} and {@code <LF>} spelt out, or hex bytes. Digests are masked
 */
public record Traffic(Instant time, Direction direction, String text) {
    /** Who spoke; a note is the hub's own, such as "connected". */
    public enum Direction {
        SENT,
        RECEIVED,
        NOTE
    }
}
