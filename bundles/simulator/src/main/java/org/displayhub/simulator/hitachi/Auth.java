package org.displayhub.simulator.hitachi;

/** Whether a port wants a digest, and when it sends the challenge. */
public enum Auth {
    OFF,
    /** The challenge comes on connecting. */
    ON,
    /** It comes after {@link HitachiDevice#challengeDelay}; replies wait behind it. */
    LATE,
    /** It comes only after an unsigned command, ahead of the refusal (CP-WX4021N). */
    ON_DEMAND
}
