package org.displayhub.core.internal.state;

import java.util.function.Supplier;
import org.displayhub.api.Power;
import org.displayhub.core.internal.config.Tuning;
import org.displayhub.core.internal.loop.Loop;
import org.jspecify.annotations.Nullable;

/** Follows a display through warm-up and cooling, including the warm-up that some devices do not report. */
public final class PowerTracker {
    /** Devices fall silent, or go on reporting the old state, for about this long around a change. */
    private static final long UNSETTLED_MS = 15_000;

    private final Supplier<Tuning> tuning;
    private @Nullable Power reported;
    private long changedAt = Loop.LONG_AGO;
    private boolean servesReads = true;
    private boolean servesChanges = true;

    PowerTracker(Supplier<Tuning> tuning) {
        this.tuning = tuning;
    }

    public @Nullable Power reported() {
        return reported;
    }

    /** Returns whether the display is in standby or on its way there. */
    public boolean isDown() {
        return reported != null && reported.destination() == Power.OFF;
    }

    /** Returns whether it reports this transition, and has not done so for too long to be believed. */
    public boolean isIn(Power transition, long now) {
        return reported == transition && now < changedAt + tuning.get().transitionMs();
    }

    public boolean inTransition(long now) {
        return isIn(Power.WARMING, now) || isIn(Power.COOLING, now);
    }

    public boolean justChanged(long now) {
        return now < changedAt + Math.min(UNSETTLED_MS, tuning.get().transitionMs());
    }

    /** Returns whether "not now" may be due to a start-up that has yet to prove itself over. */
    public boolean mayBeStarting(boolean forChange, long now) {
        return isIn(Power.ON, now) && !(forChange ? servesChanges : servesReads);
    }

    void report(Power next, long now) {
        if (next != reported && (reported != null || next != next.destination())) {
            changed(now);
        }
        reported = next;
    }

    void commanded(Power wanted, long now) {
        if (reported == null || reported.destination() != wanted) {
            changed(now);
        }
    }

    /** The device did something that needs power. */
    void served(boolean change) {
        if (reported == Power.ON) {
            servesReads = true;
            servesChanges |= change;
        }
    }

    void forget() {
        reported = null;
        changedAt = Loop.LONG_AGO;
    }

    private void changed(long now) {
        changedAt = now;
        servesReads = false;
        servesChanges = false;
    }
}
