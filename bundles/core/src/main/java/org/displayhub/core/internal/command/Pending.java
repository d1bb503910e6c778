package org.displayhub.core.internal.command;

import org.displayhub.api.Action;
import org.displayhub.api.Outcome;
import org.displayhub.api.Power;
import org.displayhub.core.internal.host.Conversation;
import org.displayhub.core.internal.loop.Loop;
import org.displayhub.core.internal.state.Knowledge;
import org.jspecify.annotations.Nullable;

/** A command in a display's queue. */
final class Pending {
    final Ledger.Entry entry;
    final long submittedAt;
    /** Null until the command's channel is known. */
    @Nullable
    Attempts attempts;
    /** The conversation that has the link, or is paused. */
    @Nullable
    Conversation conversation;

    boolean inFlight;
    boolean replaced;
    boolean woke;
    long notBefore = Loop.LONG_AGO;
    Loop.Timer deadline = Loop.Timer.NONE;

    Pending(Ledger.Entry entry, long submittedAt) {
        this.entry = entry;
        this.submittedAt = submittedAt;
    }

    String channel() {
        return entry.command().channel();
    }

    @Nullable
    SetPlan set() {
        return attempts != null && attempts.plan() instanceof SetPlan set ? set : null;
    }

    @Nullable
    Power wantedPower() {
        SetPlan set = set();
        return set == null ? null : set.wantedPower();
    }

    boolean mayOvertake() {
        return Knowledge.isPower(channel()) || entry.command().action() == Action.GET;
    }

    /** Returns whether it is in the middle of long work, where others get a chance. */
    boolean isBetweenSteps() {
        return conversation != null
                || (attempts != null && attempts.plan() instanceof OncePlan steps && steps.isUnderWay());
    }

    boolean isUntouched() {
        return conversation == null && (attempts == null || !attempts.isDelivered());
    }

    /** Returns whether a newer set has taken its place and nothing is left to wait for. */
    boolean isSuperseded() {
        SetPlan set = set();
        return replaced && !inFlight && !(set != null && set.awaitsFirstCheck());
    }

    /** Stops it, and returns the outcome that is true of how far it got. */
    Verdict.End interrupt(Outcome ifUnsent, String why) {
        if (conversation != null) {
            conversation.cancel();
        }
        if (attempts == null) {
            return new Verdict.End(ifUnsent, why);
        }
        boolean sent = attempts.isDelivered() || (conversation != null && conversation.changeSent());
        return attempts.plan().achieved().orElseGet(() -> new Verdict.End(sent ? Outcome.UNCONFIRMED : ifUnsent, why));
    }
}
