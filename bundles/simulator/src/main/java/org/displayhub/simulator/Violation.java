package org.displayhub.simulator;

/**
 * Something that a controller must not do.
 *
 * @param connection counts from 1 for each device
 */
public record Violation(Kind kind, int connection, String detail) {
    /** The rule that was broken. */
    public enum Kind {
        /** A request came before the previous reply was out. Seen reliably with a {@link Faults#delay}. */
        PIPELINING,
        /** A request came before the greeting was out. Seen reliably with a {@link Faults#delay}. */
        BEFORE_GREETING,
        /** A request broke the format, was too long, or was cut off by a close. */
        MALFORMED,
        /** A request came too soon after the previous reply. */
        SHORT_GAP,
        /** A request had a wrong CRC or checksum. */
        BAD_CHECKSUM,
        /** A request is not in the model's command table. */
        UNKNOWN_COMMAND,
        /** A request looks like a read but changes something, as LG's {@code dd ff} and {@code mc ff} do. */
        FALSE_READ,
        /** The controller ended the connection by a reset, which a close with unread input also causes. */
        ABORTIVE_CLOSE
    }
}
