package org.displayhub.simulator.lg;

/** What comes back for Set ID 0, which every set obeys. */
public enum Broadcast {
    /** Each set answers in turn under its own ID. TVs start so. */
    OWN_ID,
    /** Each set answers in turn under ID 00. */
    ZERO_ID,
    /** All answer at once, and their bytes interleave. */
    COLLISION,
    /** Nothing. Signage starts so. */
    NONE
}
