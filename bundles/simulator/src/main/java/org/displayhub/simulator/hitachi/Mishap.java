package org.displayhub.simulator.hitachi;

/** What can befall a single command. See {@link HitachiDevice#mishap}. */
public enum Mishap {
    /** Not carried out; {@code 15}. */
    NAK,
    /** Not carried out; {@code 1F 01 00}. */
    BUSY,
    /** Not carried out; {@code 1C 00 00}. */
    NOT_NOW,
    /** Not carried out, yet {@code 06}. */
    ACK_ONLY,
    /** Neither carried out nor answered. */
    LOSE_REQUEST,
    /** Carried out, but not answered. */
    LOSE_REPLY,
    /** Carried out; the reply comes only ahead of the next reply on that connection. */
    LATE_REPLY,
    /** Carried out and answered, behind {@code 1D 63 00}: with an old ID on 9715, elsewhere as noise. */
    STALE_REPLY
}
