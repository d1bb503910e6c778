package org.displayhub.core.internal.command;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.displayhub.api.Channel;
import org.displayhub.api.Command;
import org.displayhub.api.Outcome;
import org.displayhub.api.Power;
import org.displayhub.api.Status;
import org.displayhub.api.Texts;
import org.displayhub.core.internal.host.Conversation;
import org.displayhub.core.internal.host.Ending;
import org.displayhub.core.internal.host.Job;
import org.displayhub.core.internal.host.Session;
import org.displayhub.core.internal.host.Turn;
import org.displayhub.core.internal.loop.Loop;
import org.displayhub.core.internal.loop.Moment;
import org.displayhub.core.internal.state.Health;
import org.displayhub.core.internal.state.Knowledge;
import org.displayhub.core.internal.state.PowerTracker;
import org.jspecify.annotations.Nullable;

/** The commands that wait for one display, and which of them may go next. Used on core's loop. */
public final class CommandQueue implements Attempts.PowerContext {
    static final int MAX_WAITING = 1000;
    private static final long DEFAULT_TIMEOUT_MS = 30_000;
    private static final long MAX_EXTENDED_MS = 300_000;
    /** A display may need a minute to come back on the network after Wake-on-LAN. */
    private static final long WAKING_MS = 60_000;

    private final Knowledge knowledge;
    private final Ledger ledger;
    private final Loop loop;
    private final Runnable changed;
    private final List<Pending> waiting = new ArrayList<>();
    private long excusedAt = Loop.LONG_AGO;

    /** Calls {@code changed} when a command left the queue outside a turn, so that another may be free to go. */
    public CommandQueue(Knowledge knowledge, Ledger ledger, Loop loop, Runnable changed) {
        this.knowledge = knowledge;
        this.ledger = ledger;
        this.loop = loop;
        this.changed = changed;
    }

    public boolean isEmpty() {
        return waiting.isEmpty();
    }

    public void add(Ledger.Entry entry) {
        Pending command = new Pending(entry, loop.now());
        waiting.add(command);
        Duration timeout = entry.command().timeout();
        command.deadline = loop.after(timeout == null ? DEFAULT_TIMEOUT_MS : timeout.toMillis(), () -> expire(command));
        plan(command);
        if (waiting.size() > MAX_WAITING) {
            end(command, new Verdict.End(Outcome.EXPIRED, MAX_WAITING + " commands already wait for this display"));
        }
    }

    /** Checks the commands that have not begun against new channels. */
    public void replan() {
        List.copyOf(waiting).stream().filter(Pending::isUntouched).forEach(this::plan);
    }

    /** Ends every command that does not have the link at this moment, or all if {@code inFlightToo}. */
    public void endAll(Outcome ifUnsent, String why, boolean inFlightToo) {
        for (Pending command : List.copyOf(waiting)) {
            if (inFlightToo || !command.inFlight) {
                end(command, command.interrupt(ifUnsent, why));
            }
        }
    }

    /** Drops paused conversations, whose driver is leaving. Their commands stay. */
    public void detach() {
        for (Pending command : List.copyOf(waiting)) {
            if (command.conversation != null && !command.inFlight) {
                ended(command, command.conversation, new Ending.Aborted());
            }
        }
    }

    /** Returns the next command's turn, if one may go now. */
    public @Nullable Turn next(Session session, Moment moment) {
        Pending command = waiting.isEmpty() ? null : pick(moment);
        if (command == null) {
            return null;
        }
        Conversation conversation = command.conversation != null
                ? command.conversation
                : session.begin(requireNonNull(command.attempts).job());
        command.conversation = conversation;
        command.inFlight = true;
        return new Turn(conversation, ending -> ended(command, conversation, ending));
    }

    @Override
    public boolean powerOnWaits() {
        return waiting.stream().anyMatch(command -> command.wantedPower() == Power.ON);
    }

    @Override
    public void excuse() {
        excusedAt = Math.max(excusedAt, loop.now());
    }

    /** First come, first served, except that power commands and reads pass what is held up on other channels. */
    private @Nullable Pending pick(Moment moment) {
        Set<String> passed = new HashSet<>();
        Pending resumable = null;
        for (Pending command : waiting) {
            boolean mayGo = passed.isEmpty() || (command.mayOvertake() && !passed.contains(command.channel()));
            if (mayGo && isReady(command, moment)) {
                if (resumable != null || !command.isBetweenSteps()) {
                    return command;
                }
                resumable = command;
            }
            passed.add(command.channel());
        }
        return resumable;
    }

    private boolean isReady(Pending command, Moment moment) {
        Attempts attempts = command.attempts;
        if (attempts == null || command.inFlight || !moment.reached(command.notBefore)) {
            return false;
        }
        if (waitsForPower(command, attempts, moment.now())) {
            excuse();
            return false;
        }
        Health health = knowledge.health();
        boolean provesLife = Knowledge.isPower(command.channel()) || knowledge.heartbeat() == null;
        return !health.inDoubt() || health.isDenied() || (provesLife && moment.reached(health.retryAt(true)));
    }

    private boolean waitsForPower(Pending command, Attempts attempts, long now) {
        PowerTracker power = knowledge.power();
        Power wanted = command.wantedPower();
        if (wanted != null) {
            return attempts.job() instanceof Job.Write
                    && power.isIn(wanted == Power.ON ? Power.COOLING : Power.WARMING, now);
        }
        return attempts.needsPower() && power.isIn(Power.WARMING, now);
    }

    private void plan(Pending command) {
        Command request = command.entry.command();
        Optional<Channel> channel = knowledge.state().channel(request.channel());
        try {
            if (command.entry.raw()) {
                adopt(command, new OncePlan(new Job.Raw(String.valueOf(request.value())), 1, null));
            } else if (channel.isPresent()) {
                adopt(command, Planner.plan(request, channel.get(), knowledge));
            } else if (knowledge.health().isDenied() && !knowledge.isIdentified()) {
                end(command, new Verdict.End(Outcome.DENIED, knowledge.health().trouble()));
            } else if (knowledge.isIdentified() || knowledge.state().status().state() == Status.State.OFFLINE) {
                end(
                        command,
                        new Verdict.End(
                                Outcome.UNSUPPORTED, "the display has no channel " + Texts.quote(request.channel())));
            } else {
                command.attempts = null;
            }
        } catch (Planner.Rejection rejection) {
            end(command, rejection.end());
        }
    }

    private void adopt(Pending command, Plan plan) {
        if (command.attempts != null && command.attempts.plan().job().equals(plan.job())) {
            return;
        }
        command.attempts = new Attempts(plan, knowledge, this);
        if (plan instanceof SetPlan newer) {
            for (Pending earlier : List.copyOf(waiting.subList(0, Math.max(0, waiting.indexOf(command))))) {
                SetPlan older = earlier.set();
                earlier.replaced |= older != null && older.yieldsTo(newer);
                endIfSuperseded(earlier);
            }
        }
    }

    private void ended(Pending command, Conversation conversation, Ending ending) {
        command.inFlight = false;
        Attempts attempts = command.attempts;
        if (attempts == null || !waiting.contains(command)) {
            return;
        }
        if (conversation.woke() && !command.woke) {
            command.woke = true;
            excusedAt = loop.now() + WAKING_MS;
        }
        Verdict verdict;
        if (ending instanceof Ending.Paused paused && !conversation.session().isClosed()) {
            verdict = new Verdict.Again(paused.millis());
        } else {
            command.conversation = null;
            verdict = attempts.after(
                    conversation, ending instanceof Ending.Paused ? new Ending.Aborted() : ending, loop.now());
        }
        if (verdict instanceof Verdict.Again again) {
            command.notBefore = loop.now() + again.millis();
            if (command.isBetweenSteps() && conversation.heard()) {
                excuse();
            }
            endIfSuperseded(command);
        } else if (verdict instanceof Verdict.End end) {
            end(
                    command,
                    end.value() != null ? end : new Verdict.End(end.outcome(), conversation.reported(), end.message()));
        }
    }

    private void endIfSuperseded(Pending command) {
        if (command.isSuperseded()) {
            end(
                    command,
                    new Verdict.End(Outcome.SUPERSEDED, "a newer set of " + command.channel() + " took its place"));
        }
    }

    private void expire(Pending command) {
        long extended = Math.min(excusedAt + DEFAULT_TIMEOUT_MS, command.submittedAt + MAX_EXTENDED_MS);
        if (command.entry.command().timeout() == null && extended > loop.now()) {
            command.deadline = loop.after(extended - loop.now(), () -> expire(command));
        } else {
            end(command, command.interrupt(Outcome.EXPIRED, "the deadline passed: " + obstacle(command)));
            changed.run();
        }
    }

    private String obstacle(Pending command) {
        Power power = knowledge.power().reported();
        String refusal = command.attempts == null ? "" : command.attempts.obstacle();
        if (!knowledge.health().trouble().isEmpty()) {
            return knowledge.health().trouble();
        } else if (power == Power.WARMING || power == Power.COOLING) {
            return "the display is " + (power == Power.WARMING ? "warming up" : "cooling down");
        } else if (!refusal.isEmpty()) {
            return refusal;
        }
        return waiting.indexOf(command) == 0
                ? "the device was not ready in time"
                : "earlier commands were still waiting";
    }

    private void end(Pending command, Verdict.End end) {
        if (!waiting.remove(command)) {
            return;
        }
        command.deadline.cancel();
        String progress = command.attempts == null || end.outcome() == Outcome.DONE ? "" : command.attempts.progress();
        if (end.outcome() == Outcome.DONE && command.set() != null && end.value() != null) {
            knowledge.record(command.channel(), end.value());
        }
        ledger.end(
                command.entry,
                end.outcome(),
                end.value(),
                progress.isEmpty() ? end.message() : end.message() + "; " + progress);
    }
}
