package org.displayhub.automation.internal;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.displayhub.api.automation.Schedule;
import org.displayhub.api.automation.ScheduleStatus;
import org.jspecify.annotations.Nullable;

/**
 * A schedule, with how far it has got.
 *
 * @param settled no run up to this instant is owed: each was started, missed, or before the schedule's time
 */
record Booking(Schedule schedule, Recurrence recurrence, Instant settled, ScheduleStatus.@Nullable Run lastRun) {
    /** A clock that goes back further than this was wrong, and must not silence the schedules until it catches up. */
    private static final Duration MAX_SETBACK = Duration.ofDays(1);

    /** Returns the instant after which runs are owed. */
    Instant owedAfter(Instant now) {
        return settled.isAfter(now.plus(MAX_SETBACK)) ? now : settled;
    }

    /** Returns the instant after which the runs to come lie. */
    Instant comingAfter(Instant now) {
        return owedAfter(now).isAfter(now) ? settled : now;
    }

    Booking with(ScheduleStatus.Run run) {
        return new Booking(schedule, recurrence, settled, run);
    }

    Booking settledAt(Instant now) {
        return new Booking(schedule, recurrence, now, lastRun);
    }

    ScheduleStatus status(Instant now) {
        return new ScheduleStatus(
                schedule, schedule.enabled() ? recurrence.upcoming(comingAfter(now)) : List.of(), lastRun);
    }
}
