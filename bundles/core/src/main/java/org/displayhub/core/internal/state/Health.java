package org.displayhub.core.internal.state;

import org.displayhub.api.Status;
import org.displayhub.core.internal.config.Tuning;
import org.displayhub.core.internal.loop.Loop;
import org.displayhub.core.internal.loop.Threads;

/** Decides a display's status from its replies and silences, and when to try one that does not answer. */
public final class Health {
    private static final int MISSES_TO_OFFLINE = 3;
    private static final long MAX_BACKOFF_MS = 30_000;
    private static final long BACKOFF_WITH_COMMANDS_MS = 2000;
    /** Devices lock out a client that keeps guessing. */
    private static final long DENIED_BACKOFF_MS = 60_000;

    private final DisplayState state;
    private final Threads threads;
    private boolean doubted;
    private boolean denied;
    private int misses;
    private long failedAt = Loop.LONG_AGO;
    private long backoff;
    private String trouble = "";

    Health(DisplayState state, Threads threads) {
        this.state = state;
        this.threads = threads;
    }

    /** Returns whether the display must prove itself before it gets anything but a probe or a power command. */
    public boolean inDoubt() {
        return doubted;
    }

    public boolean isDenied() {
        return denied;
    }

    public boolean isOnline() {
        return state.status().state() == Status.State.ONLINE;
    }

    /** Returns why the display is in doubt, or an empty string. */
    public String trouble() {
        return trouble;
    }

    public long retryAt(boolean commandsWait) {
        return failedAt + (commandsWait ? Math.min(backoff, BACKOFF_WITH_COMMANDS_MS) : backoff);
    }

    /** Starts afresh with this status. */
    public void reset(Status status) {
        doubted = false;
        denied = false;
        misses = 0;
        backoff = 0;
        trouble = status.message();
        state.show(status);
    }

    /** Brings the next try forward, as the device has shown a sign of life. */
    public void nudge() {
        backoff = denied ? backoff : Math.min(backoff, 1000);
    }

    /** One request went unanswered, which may be that command's fault and not the display's. */
    void doubt(String why) {
        doubted = true;
        trouble = why;
    }

    /** Counts a failed contact; an {@code excused} one does not take an online display offline. */
    void missed(String why, boolean excused, Tuning tuning, long now) {
        doubt(why);
        denied = false;
        misses = Math.min(misses + 1, 20);
        failedAt = now;
        backoff = threads.jitter(Math.min(
                excused ? tuning.briskMs() : tuning.briskMs() << (misses - 1),
                Math.min(MAX_BACKOFF_MS, 3 * tuning.pollMs())));
        if (!isOnline() || (misses >= MISSES_TO_OFFLINE && !excused)) {
            state.show(Status.unreachable(why));
        }
    }

    void crashed(String why, Tuning tuning, long now) {
        state.show(Status.unreachable(why));
        missed(why, false, tuning, now);
    }

    void denied(String why, Tuning tuning, long now) {
        doubt(why);
        denied = true;
        failedAt = now;
        backoff = Math.min(DENIED_BACKOFF_MS, 6 * tuning.pollMs());
        state.show(Status.misconfigured(why));
    }

    /** A try was broken off; the next waits as long as this one did, and at least a second. */
    void postpone(long now) {
        backoff = doubted ? Math.max(backoff, 1000) : backoff;
        failedAt = now;
    }
}
