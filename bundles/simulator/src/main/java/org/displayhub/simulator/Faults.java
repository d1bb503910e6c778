package org.displayhub.simulator;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;

/** The faults that any device can have, whatever its protocol. Switch them at any time, from any thread. */
public final class Faults {
    /** What becomes of a connection while another is open. */
    public enum SecondConnection {
        /** It is served alongside. */
        SERVED,
        /** It is reset at once. */
        REFUSED,
        /** It is accepted, but greeted and served only after the first has closed. */
        QUEUED
    }

    record Split(int bytes, Duration gap) {}

    record Idle(Duration limit, boolean visible) {}

    private static final Split WHOLE = new Split(Integer.MAX_VALUE, Duration.ZERO);

    private final Idle normalIdle;
    final AtomicInteger repliesToLose = new AtomicInteger();
    final AtomicInteger repliesToReset = new AtomicInteger();
    volatile Duration delay = Duration.ZERO;
    volatile Split split = WHOLE;
    volatile boolean silent;
    volatile String junk = "";
    volatile SecondConnection second = SecondConnection.SERVED;
    volatile Idle idle;
    volatile boolean closeAfterReply;
    volatile Duration blockAfterAbort = Duration.ZERO;

    Faults(Duration idleLimit) {
        normalIdle = new Idle(idleLimit, true);
        idle = normalIdle;
    }

    /** Holds back each greeting and reply. The command itself takes effect on arrival. */
    public Faults delay(Duration time) {
        delay = checked(time);
        return this;
    }

    /** Sends in pieces of so many bytes, with a gap between them; 0 bytes sends whole again. */
    public Faults split(int bytes, Duration gap) {
        split = checked(bytes) == 0 ? WHOLE : new Split(bytes, checked(gap));
        return this;
    }

    /** Accepts connections and logs requests, but greets nobody, carries nothing out and answers nothing. */
    public Faults silent(boolean on) {
        silent = on;
        return this;
    }

    /** Sends these bytes ahead of each reply; none switches it off. */
    public Faults junk(byte[] bytes) {
        return junk(new String(bytes, StandardCharsets.ISO_8859_1));
    }

    /** As {@link #junk(byte[])}, with one byte for each character. */
    public Faults junk(String latin1) {
        junk = latin1;
        return this;
    }

    public Faults secondConnection(SecondConnection treatment) {
        second = treatment;
        return this;
    }

    /** Closes a connection that has been quiet for so long; zero never does. Counts from its next traffic. */
    public Faults idleClose(Duration limit) {
        idle = new Idle(checked(limit), true);
        return this;
    }

    /** As {@link #idleClose}, but the controller learns of it only by a reset of its next request. */
    public Faults idleForget(Duration limit) {
        idle = new Idle(checked(limit), false);
        return this;
    }

    public Faults closeAfterReply(boolean on) {
        closeAfterReply = on;
        return this;
    }

    /** Carries out the next requests but loses their replies. */
    public Faults loseReplies(int count) {
        repliesToLose.set(checked(count));
        return this;
    }

    /** Carries out the next requests but resets the connection halfway through each reply. */
    public Faults resetReplies(int count) {
        repliesToReset.set(checked(count));
        return this;
    }

    /** Refuses new connections for a time after the controller has reset one. */
    public Faults blockAfterAbort(Duration time) {
        blockAfterAbort = checked(time);
        return this;
    }

    /** Switches every fault off; the idle limit is the protocol's again. */
    public Faults clear() {
        idle = normalIdle;
        return delay(Duration.ZERO)
                .split(0, Duration.ZERO)
                .silent(false)
                .junk("")
                .secondConnection(SecondConnection.SERVED)
                .closeAfterReply(false)
                .loseReplies(0)
                .resetReplies(0)
                .blockAfterAbort(Duration.ZERO);
    }

    /** Returns the idle limit for a connection. A serial server knows nothing of the protocol's own. */
    Idle idle(boolean serial) {
        Idle now = idle;
        return serial && now.equals(normalIdle) ? new Idle(Duration.ZERO, true) : now;
    }

    static boolean takeOne(AtomicInteger remaining) {
        return remaining.getAndUpdate(count -> Math.max(0, count - 1)) > 0;
    }

    private static Duration checked(Duration time) {
        if (time.isNegative() || time.toDays() > 365) {
            throw new IllegalArgumentException("a time must be between zero and a year, not " + time);
        }
        return time;
    }

    private static int checked(int count) {
        if (count < 0) {
            throw new IllegalArgumentException("a count cannot be negative: " + count);
        }
        return count;
    }
}
