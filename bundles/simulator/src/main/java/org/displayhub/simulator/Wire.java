package org.displayhub.simulator;

/** What carries a {@link Connection}'s bytes: a socket or a pair of streams. */
interface Wire {
    /** Begins to deliver input to the connection. */
    void start(Connection connection);

    /** Delivers what has arrived by now, where that can be known. */
    default void poll() {}

    void write(byte[] bytes);

    /** Returns false for a serial line, which a device has no means to hang up. */
    boolean canHangUp();

    void close(boolean abortive);
}
