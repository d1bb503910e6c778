package org.displayhub.simulator;

import java.time.Duration;

/** A {@link Session}'s way to the controller. Output keeps its order and suffers the device's {@link Faults}. */
public interface Link {
    /** Sends a greeting that the controller has to wait for. */
    void greet(byte[] bytes);

    /** Sends a greeting that the controller need not wait for. Returns false if the device is silent just now. */
    boolean offer(byte[] bytes);

    /** Answers the present request. */
    void reply(byte[] bytes);

    /** Sends bytes that the controller need not wait for. */
    void send(byte[] bytes);

    /** As {@link #send}, at a time when no request is being handled. */
    void push(byte[] bytes);

    /** Holds back all later output for a time. */
    void pause(Duration time);

    /** Returns whether the present request came before the previous reply was out. */
    boolean pipelined();

    /** Records a violation if the present request came sooner than this after the previous reply. */
    void requireGap(Duration gap);

    /** Records a mistake of the controller. */
    void violation(Violation.Kind kind, String detail);

    /** Takes no more requests, and closes once the output is out. A byte stream cannot close and carries on. */
    void hangUp();
}
