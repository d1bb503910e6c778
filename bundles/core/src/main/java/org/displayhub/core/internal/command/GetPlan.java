package org.displayhub.core.internal.command;

import org.displayhub.api.Channel;
import org.displayhub.api.Value;
import org.displayhub.core.internal.host.Job;
import org.jspecify.annotations.Nullable;

/** Reads a channel. */
record GetPlan(Channel channel) implements Plan {
    @Override
    public Job job() {
        return new Job.Read(channel);
    }

    @Override
    public Verdict finished(@Nullable Value value, @Nullable Value reported, long now) {
        return Verdict.End.done(value);
    }
}
