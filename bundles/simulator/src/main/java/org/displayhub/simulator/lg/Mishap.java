package org.displayhub.simulator.lg;

/** What can befall a single request. */
public enum Mishap {
    /** Not carried out; NG. */
    REFUSE,
    /** Not carried out; OK with the request's data. */
    ACK_ONLY,
    /** Not carried out; no reply. */
    LOSE_REQUEST,
    /** Carried out; no reply. */
    LOSE_REPLY,
    /** Carried out; the reply comes just ahead of the next one on the chain, on whichever connection. */
    LATE_REPLY,
    /** Carried out; the reply follows an OK with data 63 from the next Set ID, and one with another letter. */
    STRAY_REPLY,
    /** Carried out; the reply comes twice. */
    DOUBLE_REPLY,
    /** Carried out; the reply lacks its last two characters. */
    CUT_REPLY
}
