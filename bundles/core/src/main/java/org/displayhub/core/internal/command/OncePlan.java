package org.displayhub.core.internal.command;

import java.util.Optional;
import org.displayhub.api.Channel;
import org.displayhub.api.Value;
import org.displayhub.api.driver.Failure;
import org.displayhub.core.internal.host.Job;
import org.jspecify.annotations.Nullable;

/** Steps, executes or sends a raw request: things that must never happen more often than the user said. */
final class OncePlan implements Plan {
    private final Job action;
    private final int times;
    private final @Nullable Channel readAfter;
    private int done;

    /** Reads {@code readAfter}, if given, to tell the user where the steps led. */
    OncePlan(Job action, int times, @Nullable Channel readAfter) {
        this.action = action;
        this.times = times;
        this.readAfter = readAfter;
    }

    @Override
    public Job job() {
        return done == times && readAfter != null ? new Job.Read(readAfter) : action;
    }

    @Override
    public Verdict finished(@Nullable Value value, @Nullable Value reported, long now) {
        if (done == times) {
            return Verdict.End.done(value);
        }
        done++;
        return done < times || readAfter != null ? Verdict.AT_ONCE : Verdict.End.done(value);
    }

    @Override
    public Optional<Verdict> failed(Failure failure, long now) {
        return achieved().map(Verdict.class::cast);
    }

    @Override
    public Optional<Verdict.End> achieved() {
        return done == times ? Optional.of(Verdict.End.done(null)) : Optional.empty();
    }

    @Override
    public String progress() {
        return times > 1 ? done + " of " + times + " steps were acknowledged" : "";
    }

    boolean isUnderWay() {
        return done > 0 && done < times;
    }
}
