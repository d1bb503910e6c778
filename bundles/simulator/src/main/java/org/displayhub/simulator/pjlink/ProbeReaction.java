package org.displayhub.simulator.pjlink;

/** What a device that does not know {@code PJLINK 2} does on receiving it. That connection is useless afterwards. */
public enum ProbeReaction {
    /** Answers {@code PJLINK ERRA} and closes. */
    ERRA,
    /** Says nothing. See also {@link Quirk#BLOCKED_AFTER_PROBE}. */
    SILENCE,
    DISCONNECT,
    /** Answers {@code PJLINK ERR1}. */
    ERR1,
    /** Answers {@code PJLINK ERR2}. */
    ERR2,
    /** Answers {@code PJLINK 2}. */
    ECHO
}
