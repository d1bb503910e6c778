package org.displayhub.simulator.hitachi;

/** A projector's two control ports, named for their usual numbers. */
public enum Port {
    /** Bare frames. */
    TCP_23,
    /** Frames in an envelope with a checksum and a connection ID. */
    TCP_9715
}
