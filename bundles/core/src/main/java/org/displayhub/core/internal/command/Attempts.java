package org.displayhub.core.internal.command;

import static java.util.Objects.requireNonNull;

import org.displayhub.api.Channel;
import org.displayhub.api.Outcome;
import org.displayhub.api.Power;
import org.displayhub.api.Value;
import org.displayhub.api.driver.Failure;
import org.displayhub.core.internal.host.Conversation;
import org.displayhub.core.internal.host.Ending;
import org.displayhub.core.internal.host.Job;
import org.displayhub.core.internal.state.Knowledge;
import org.displayhub.core.internal.state.PowerTracker;
import org.jspecify.annotations.Nullable;

/** Carries a plan through failures: decides what may be tried again, and for how long. */
final class Attempts {
    /** How long "not now" is put up with when power does not explain it, as while an input switches. */
    private static final long BUSY_CHANGE_MS = 5000;

    private static final long BUSY_READ_MS = 1500;
    private static final long BUSY_RETRY_MS = 500;
    private static final int MAX_UNANSWERED = 2;

    private final Plan plan;
    private final Knowledge knowledge;
    private final PowerContext context;
    private @Nullable Failure refusal;
    private long refusedSince;
    private boolean askingPower;
    private boolean delivered;
    private boolean partial;
    private int unanswered;
    private @Nullable Value reached;

    /** What a command needs to know of its queue. */
    interface PowerContext {
        boolean powerOnWaits();

        /** Says that time spent now does not count against default deadlines. */
        void excuse();
    }

    Attempts(Plan plan, Knowledge knowledge, PowerContext context) {
        this.plan = plan;
        this.knowledge = knowledge;
        this.context = context;
    }

    Plan plan() {
        return plan;
    }

    Job job() {
        Channel heartbeat = knowledge.heartbeat();
        return askingPower && heartbeat != null ? new Job.Read(heartbeat) : plan.job();
    }

    /** Returns whether a change went out that the device did not turn down. */
    boolean isDelivered() {
        return delivered;
    }

    /** Returns how far it got, in words, or an empty string. */
    String progress() {
        return partial && plan.progress().isEmpty() ? "part of it was carried out" : plan.progress();
    }

    /** Returns the device's last "not now", or an empty string. */
    String obstacle() {
        return refusal == null ? "" : refusal.message();
    }

    Verdict after(Conversation conversation, Ending ending, long now) {
        if (askingPower) {
            askingPower = false;
            return unavailable(requireNonNull(refusal), now);
        }
        partial |= ending instanceof Ending.Failed failed && failed.failure().partial();
        delivered |= partial;
        boolean wasDelivered = delivered;
        delivered |= conversation.changeSent() && (ending instanceof Ending.Finished || ending.leavesDoubt());
        // Patience with "not now" starts afresh with each step of a count or a walk.
        boolean stepped = ending instanceof Ending.Finished && plan instanceof OncePlan;
        if (stepped
                || (conversation.reported() != null && !conversation.reported().equals(reached))) {
            reached = conversation.reported();
            refusal = null;
        }
        Verdict verdict;
        if (ending instanceof Ending.Finished finished) {
            unanswered = 0;
            verdict = plan.finished(finished.value(), conversation.reported(), now);
        } else if (conversation.changeSent() && ending.leavesDoubt() && !(conversation.job() instanceof Job.Read)) {
            verdict = plan.lost(ending.why(), now);
        } else if (ending instanceof Ending.Failed failed) {
            verdict = plan.failed(failed.failure(), now).orElseGet(() -> failed(failed.failure(), wasDelivered, now));
        } else {
            verdict = ending instanceof Ending.Crashed ? unanswered(ending.why()) : Verdict.AT_ONCE;
        }
        Failure standing = plan instanceof SetPlan set && verdict instanceof Verdict.Again ? set.takeRefusal() : null;
        return standing == null ? verdict : failed(standing, wasDelivered, now);
    }

    private Verdict failed(Failure failure, boolean wasDelivered, long now) {
        String why = failure.message();
        return switch (failure.kind()) {
            case INVALID -> new Verdict.End(Outcome.INVALID, why);
            case UNSUPPORTED -> new Verdict.End(Outcome.UNSUPPORTED, why);
            case REFUSED -> new Verdict.End(Outcome.REFUSED, why);
            case UNCONFIRMED -> new Verdict.End(Outcome.UNCONFIRMED, why);
            case DENIED -> new Verdict.End(wasDelivered ? Outcome.UNCONFIRMED : Outcome.DENIED, why);
            case UNAVAILABLE -> firstOrFurtherRefusal(failure, now);
            case UNREACHABLE -> Verdict.AT_ONCE;
            case GARBLED -> unanswered(why);
            case SILENT -> silent(failure, now);
        };
    }

    private Verdict silent(Failure failure, long now) {
        Channel heartbeat = knowledge.heartbeat();
        if (heartbeat == null || heartbeat.id().equals(plan.job().channelId())) {
            return Verdict.AT_ONCE;
        }
        PowerTracker power = knowledge.power();
        boolean asleep = needsPower() && power.isDown() && unanswered > 0;
        return asleep || (power.justChanged(now) && power.mayBeStarting(isChange(), now))
                ? firstOrFurtherRefusal(failure, now)
                : unanswered(failure.message());
    }

    private Verdict unanswered(String why) {
        boolean sent = delivered || plan instanceof GetPlan;
        return ++unanswered < MAX_UNANSWERED
                ? Verdict.AT_ONCE
                : new Verdict.End(sent ? Outcome.UNCONFIRMED : Outcome.EXPIRED, why);
    }

    /** The known power state may be seconds old, so the first refusal is judged after a fresh look. */
    private Verdict firstOrFurtherRefusal(Failure failure, long now) {
        Channel heartbeat = knowledge.heartbeat();
        askingPower = refusal == null && needsPower() && heartbeat != null && Knowledge.isPower(heartbeat.id());
        refusedSince = refusal == null ? now : refusedSince;
        refusal = failure;
        return askingPower ? Verdict.AT_ONCE : unavailable(failure, now);
    }

    private Verdict unavailable(Failure failure, long now) {
        PowerTracker power = knowledge.power();
        boolean down = needsPower() && power.isDown();
        boolean settling = power.inTransition(now)
                || power.mayBeStarting(isChange(), now)
                || (Knowledge.isPower(plan.job().channelId()) && power.justChanged(now));
        if (down ? context.powerOnWaits() : settling) {
            context.excuse();
            refusedSince = now;
            return new Verdict.Again(knowledge.tuning().briskMs());
        } else if (down) {
            return new Verdict.End(
                    Outcome.REFUSED,
                    power.reported() == Power.OFF ? "the display is in standby" : "the display is cooling down");
        }
        return now < refusedSince + (isChange() ? BUSY_CHANGE_MS : BUSY_READ_MS)
                ? new Verdict.Again(Math.min(BUSY_RETRY_MS, knowledge.tuning().briskMs()))
                : new Verdict.End(Outcome.REFUSED, failure.message());
    }

    boolean needsPower() {
        return plan.job() instanceof Job.OnChannel job && job.channel().needsPower();
    }

    private boolean isChange() {
        return !(plan instanceof GetPlan);
    }
}
