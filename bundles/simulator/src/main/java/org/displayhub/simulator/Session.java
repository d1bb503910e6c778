package org.displayhub.simulator;

import java.time.Duration;

/** What a protocol does on one connection. Every call comes on the simulator's thread. */
public interface Session {
    /** Called once, when the device turns to this connection. */
    default void opened() {}

    /** Returns how many of the first bytes begin no request. They are dropped without an answer. */
    default int surplus(byte[] pending) {
        return 0;
    }

    /** Returns how long the rest of a request is awaited before the part is handled as it is; zero is for ever. */
    default Duration patience() {
        return Duration.ZERO;
    }

    /** Returns the length of the request that the bytes begin with, or 0 while it is incomplete. */
    int frameLength(byte[] pending);

    /** Returns a request as text, for the log. */
    String describe(byte[] frame);

    /** Returns a described request without its credentials, or nothing if it belongs to a handshake. */
    default String command(String described) {
        return described;
    }

    /** Carries a request out and answers it through the {@link Link}. */
    void handle(byte[] frame);
}
