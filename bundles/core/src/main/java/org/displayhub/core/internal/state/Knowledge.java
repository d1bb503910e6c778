package org.displayhub.core.internal.state;

import java.util.List;
import org.displayhub.api.Action;
import org.displayhub.api.Channel;
import org.displayhub.api.Channels;
import org.displayhub.api.Power;
import org.displayhub.api.Status;
import org.displayhub.api.Value;
import org.displayhub.api.driver.Failure;
import org.displayhub.core.internal.config.Tuning;
import org.displayhub.core.internal.host.Conversation;
import org.displayhub.core.internal.host.Ending;
import org.displayhub.core.internal.host.Job;
import org.displayhub.core.internal.host.Services;
import org.displayhub.core.internal.loop.Loop;
import org.jspecify.annotations.Nullable;

/** All that core knows of one display, and how each conversation adds to it. Used on core's loop. */
public final class Knowledge {
    private final DisplayState state;
    private final Loop loop;
    private final Health health;
    private final PowerTracker power = new PowerTracker(this::tuning);
    private Tuning tuning = Tuning.DEFAULT;
    private List<Channel> declared = List.of();
    private @Nullable Channel heartbeat;
    private boolean identified;

    public Knowledge(DisplayState state, Services services) {
        this.state = state;
        this.loop = services.core();
        this.health = new Health(state, services.threads());
    }

    public static boolean isPower(String channel) {
        return channel.equals(Channels.POWER.id());
    }

    public DisplayState state() {
        return state;
    }

    public Health health() {
        return health;
    }

    public PowerTracker power() {
        return power;
    }

    public Tuning tuning() {
        return tuning;
    }

    /** Returns the channels as the driver gave them, without the user's names. */
    public List<Channel> declared() {
        return declared;
    }

    /** Returns the channel whose silence means that the display is gone: power, or else the first that is polled. */
    public @Nullable Channel heartbeat() {
        return heartbeat;
    }

    /** Returns whether the driver has had its chance to learn which channels the device has. */
    public boolean isIdentified() {
        return identified;
    }

    public void tune(Tuning next) {
        tuning = next;
        declare(declared);
    }

    public void declare(List<Channel> channels) {
        declared = channels;
        state.declare(tuning.named(channels));
        heartbeat = state.channel(Channels.POWER.id())
                .filter(channel -> channel.can(Action.GET))
                .or(() -> channels.stream()
                        .filter(channel -> tuning.pollInterval(channel) > 0)
                        .findFirst())
                .orElse(null);
    }

    /** Drops what was true of another device. */
    public void forget() {
        state.forget();
        power.forget();
        declare(List.of());
        identified = false;
    }

    public void record(String channel, Value value) {
        state.record(channel, value);
        Power next = isPower(channel) ? Power.of(value).orElse(null) : null;
        if (next != null) {
            if (next.destination() == Power.OFF && !power.isDown()) {
                state.markStale(
                        id -> state.channel(id).filter(Channel::needsPower).isPresent());
            }
            power.report(next, loop.now());
        }
    }

    public void observe(Conversation conversation, Ending ending) {
        Job job = conversation.job();
        judgeHealth(conversation, ending);
        if (job instanceof Job.Write write && isPower(job.channelId()) && mayHaveActed(conversation, ending)) {
            Power.of(write.value()).ifPresent(wanted -> power.commanded(wanted, loop.now()));
        }
        if (ending instanceof Ending.Finished finished) {
            if (job instanceof Job.Read && finished.value() != null) {
                record(job.channelId(), finished.value());
            }
            if (job instanceof Job.OnChannel done && done.channel().needsPower()) {
                power.served(!(job instanceof Job.Read));
            }
        } else if (job instanceof Job.Read && ending instanceof Ending.Failed && !isHeartbeatMiss(job, ending)) {
            state.markStale(job.channelId()::equals);
        }
        identified |=
                job instanceof Job.Identify && !(ending instanceof Ending.Paused || ending instanceof Ending.Aborted);
    }

    private void judgeHealth(Conversation conversation, Ending ending) {
        long now = loop.now();
        Job job = conversation.job();
        String why = ending.why();
        if (ending instanceof Ending.Crashed) {
            health.crashed(why, tuning, now);
        } else if (ending instanceof Ending.Aborted) {
            health.postpone(now);
        } else if (ending.is(Failure.Kind.DENIED)) {
            health.denied(why, tuning, now);
        } else if (ending.is(Failure.Kind.UNREACHABLE) || isHeartbeatMiss(job, ending)) {
            health.missed(why, power.justChanged(now), tuning, now);
        } else if (ending.is(Failure.Kind.SILENT)) {
            health.doubt(why);
        } else if (conversation.heard()
                || (job instanceof Job.Read && isHeartbeat(job) && !(ending instanceof Ending.Paused))) {
            health.reset(Status.ONLINE);
        }
    }

    private boolean isHeartbeat(Job job) {
        return heartbeat == null || heartbeat.id().equals(job.channelId());
    }

    private boolean isHeartbeatMiss(Job job, Ending ending) {
        return isHeartbeat(job) && (ending.is(Failure.Kind.SILENT) || ending.is(Failure.Kind.UNREACHABLE));
    }

    private static boolean mayHaveActed(Conversation conversation, Ending ending) {
        return ending instanceof Ending.Finished || (conversation.changeSent() && ending.leavesDoubt());
    }
}
