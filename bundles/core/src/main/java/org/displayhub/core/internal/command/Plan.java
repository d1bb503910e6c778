package org.displayhub.core.internal.command;

import java.util.Optional;
import org.displayhub.api.Outcome;
import org.displayhub.api.Value;
import org.displayhub.api.driver.Failure;
import org.displayhub.core.internal.host.Job;
import org.jspecify.annotations.Nullable;

/** The conversations that one kind of command takes. {@link Attempts} deals with what all kinds have in common. */
sealed interface Plan permits GetPlan, SetPlan, OncePlan {
    /** Returns what to ask of the device next. */
    Job job();

    /** The job is done; {@code reported} is what the driver read of the channel on the way. */
    Verdict finished(@Nullable Value value, @Nullable Value reported, long now);

    /** A change went out, and nothing says whether it took. */
    default Verdict lost(String why, long now) {
        return new Verdict.End(Outcome.UNCONFIRMED, why);
    }

    /** Returns the plan's own answer to a failure, if it has one. */
    default Optional<Verdict> failed(Failure failure, long now) {
        return Optional.empty();
    }

    /** Returns the outcome if the device has done the work, and all that is left is to look at it. */
    default Optional<Verdict.End> achieved() {
        return Optional.empty();
    }

    /** Returns how far it got, for the message of an outcome other than done; may be empty. */
    default String progress() {
        return "";
    }
}
