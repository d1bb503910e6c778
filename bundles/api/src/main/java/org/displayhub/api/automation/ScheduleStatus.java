package org.displayhub.api.automation;

import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A schedule, with what it did last and will do next.
 *
 * @param nextRuns the next five, in the schedule's zone; none while it is disabled
 */
public record ScheduleStatus(
        Schedule schedule,
        List<OffsetDateTime> nextRuns,
        @Nullable Run lastRun) {
    public ScheduleStatus {
        nextRuns = List.copyOf(nextRuns);
    }

    /** What became of the run that was due at some time. */
    public record Run(Instant due, State state, String message) {}

    /** How far a run got. */
    public enum State {
        RUNNING,
        DONE,
        /** Not every display is done, or the hub stopped first. */
        FAILED,
        /** The hub was down for too long, and did not run it. */
        MISSED;

        /** Returns the lower-case name used in JSON. */
        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
