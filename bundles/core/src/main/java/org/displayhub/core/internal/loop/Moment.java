package org.displayhub.core.internal.loop;

import java.util.OptionalLong;

/** One look at the clock. It remembers the earliest time that was asked about and has not come: when to look again. */
public final class Moment {
    private final long now;
    private long next = Long.MAX_VALUE;

    public Moment(long now) {
        this.now = now;
    }

    public long now() {
        return now;
    }

    public boolean reached(long time) {
        if (time > now) {
            next = Math.min(next, time);
        }
        return time <= now;
    }

    public OptionalLong untilNext() {
        return next == Long.MAX_VALUE ? OptionalLong.empty() : OptionalLong.of(next - now);
    }
}
