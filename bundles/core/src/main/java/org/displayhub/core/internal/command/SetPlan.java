package org.displayhub.core.internal.command;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.Optional;
import org.displayhub.api.Action;
import org.displayhub.api.Channel;
import org.displayhub.api.Outcome;
import org.displayhub.api.Power;
import org.displayhub.api.Texts;
import org.displayhub.api.Value;
import org.displayhub.api.driver.Failure;
import org.displayhub.core.internal.host.Job;
import org.displayhub.core.internal.state.Knowledge;
import org.jspecify.annotations.Nullable;

/** Writes a channel and reads it back, since an acknowledgement does not prove the state. */
final class SetPlan implements Plan {
    private static final long CONFIRM_MS = 5000;
    /** Some projectors go on reporting standby for 12 s after they took a power-on. */
    private static final long CONFIRM_POWER_MS = 28_000;

    private static final long REREAD_MS = 500;
    private static final int MAX_WRITES = 3;

    private final Channel channel;
    private final Value wanted;
    private final boolean repeatable;
    private final Knowledge knowledge;
    private boolean checking;
    private boolean checked;
    private int writes;
    private long firstWriteAt;
    private @Nullable Value acknowledged;
    private @Nullable Value contradiction;
    private @Nullable Failure refusal;
    private String lastLoss = "";

    SetPlan(Channel channel, Value wanted, boolean repeatable, Knowledge knowledge) {
        this.channel = channel;
        this.wanted = wanted;
        this.repeatable = repeatable;
        this.knowledge = knowledge;
    }

    @Override
    public Job job() {
        return checking ? new Job.Read(channel) : new Job.Write(channel, wanted);
    }

    @Override
    public Verdict finished(@Nullable Value value, @Nullable Value reported, long now) {
        Value given = requireNonNull(value);
        if (checking) {
            return compare(given, now);
        } else if (!channel.can(Action.GET) || (reported != null && matches(reported, given))) {
            return Verdict.End.done(requireNonNullElse(reported, given));
        }
        acknowledged = given;
        return check(now);
    }

    @Override
    public Verdict lost(String why, long now) {
        lastLoss = why;
        return channel.can(Action.GET) ? check(now) : new Verdict.End(Outcome.UNCONFIRMED, why);
    }

    @Override
    public Optional<Verdict> failed(Failure failure, long now) {
        if (checking) {
            return unreadable(failure, now);
        }
        // A device that is already where it is asked to go may say no.
        boolean no = failure.kind() == Failure.Kind.UNAVAILABLE || failure.kind() == Failure.Kind.REFUSED;
        if (no && isPower() && channel.can(Action.GET)) {
            refusal = failure;
            checking = true;
            return Optional.of(Verdict.AT_ONCE);
        }
        return Optional.empty();
    }

    @Override
    public Optional<Verdict.End> achieved() {
        return acknowledged == null || contradiction != null
                ? Optional.empty()
                : Optional.of(
                        new Verdict.End(Outcome.DONE, acknowledged, "acknowledged, but it could not be read back"));
    }

    @Override
    public String progress() {
        return contradiction == null ? "" : channel.id() + " still reads " + Texts.quote(contradiction.toString());
    }

    /** Returns the power state that this sets, or null for another channel. */
    @Nullable
    Power wantedPower() {
        return isPower() ? Power.of(wanted).orElse(null) : null;
    }

    /** Returns whether it has been written and deserves one look before a newer set takes over. */
    boolean awaitsFirstCheck() {
        return checking && !checked && writes > 0;
    }

    /** Returns whether the newer set makes this one pointless; one that names other fields of a record does not. */
    boolean yieldsTo(SetPlan newer) {
        return repeatable
                && newer.channel.id().equals(channel.id())
                && (!(wanted instanceof Value.Fields mine && newer.wanted instanceof Value.Fields theirs)
                        || theirs.fields().keySet().containsAll(mine.fields().keySet()));
    }

    /** Returns the refusal that the last read did not make moot, once. */
    @Nullable
    Failure takeRefusal() {
        Failure taken = checking ? null : refusal;
        refusal = checking ? refusal : null;
        return taken;
    }

    private Verdict check(long now) {
        firstWriteAt = writes++ == 0 ? now : firstWriteAt;
        checking = true;
        return Verdict.AT_ONCE;
    }

    private Verdict compare(Value read, long now) {
        checked = true;
        if (matches(read, requireNonNullElse(acknowledged, wanted))) {
            return Verdict.End.done(read);
        }
        if (acknowledged == null && contradiction != null && !contradiction.equals(read)) {
            // A walk to a level that was broken off, but is getting somewhere, starts its count again.
            writes = 0;
            firstWriteAt = now;
        }
        contradiction = read;
        long waited = now - firstWriteAt;
        if (refusal != null) {
            checking = false;
            return Verdict.AT_ONCE;
        } else if (acknowledged == null && repeatable && writes < MAX_WRITES) {
            checking = false;
            return new Verdict.Again(REREAD_MS);
        } else if (waited >= patience()) {
            return new Verdict.End(
                    Outcome.UNCONFIRMED, read, acknowledged == null ? lastLoss : "the device acknowledged it");
        }
        // A command that comes just after cooling or switching may be acknowledged and dropped.
        checking = !(repeatable && writes == 1 && waited >= patience() / 2);
        return new Verdict.Again(Math.min(
                isPower() ? 2 * REREAD_MS : REREAD_MS, knowledge.tuning().briskMs()));
    }

    private Optional<Verdict> unreadable(Failure failure, long now) {
        checked = true;
        boolean passing = failure.kind() == Failure.Kind.UNAVAILABLE;
        boolean absent = failure.kind() == Failure.Kind.SILENT || failure.kind() == Failure.Kind.UNREACHABLE;
        long waited = now - firstWriteAt;
        if (refusal != null) {
            checking = false;
            return Optional.of(Verdict.AT_ONCE);
        } else if (achieved().isPresent() && !(passing && waited < Math.min(CONFIRM_MS, patience()))) {
            return achieved().map(Verdict.class::cast);
        } else if (failure.kind() == Failure.Kind.DENIED || failure.kind() == Failure.Kind.UNREACHABLE) {
            return Optional.empty();
        } else if ((passing || absent) && waited < patience()) {
            // A set that is silent in standby hears nothing but power-on, so that is worth saying again.
            checking = !(absent && acknowledged == null && wantedPower() == Power.ON && writes < MAX_WRITES);
            return Optional.of(new Verdict.Again(REREAD_MS));
        }
        return Optional.of(
                new Verdict.End(Outcome.UNCONFIRMED, "sent, and it cannot be read back: " + failure.message()));
    }

    private long patience() {
        return isPower()
                ? Math.min(CONFIRM_POWER_MS, Math.max(knowledge.tuning().transitionMs(), REREAD_MS))
                : CONFIRM_MS;
    }

    private boolean matches(Value read, Value expected) {
        if (isPower() && Power.of(read).isPresent()) {
            return Power.of(read)
                    .map(Power::destination)
                    .equals(Power.of(expected).map(Power::destination));
        }
        return (read instanceof Value.Fields all && expected instanceof Value.Fields some)
                ? all.fields().entrySet().containsAll(some.fields().entrySet())
                : read.equals(expected);
    }

    private boolean isPower() {
        return Knowledge.isPower(channel.id());
    }
}
