package org.displayhub.driver.lg.internal;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.displayhub.api.Action;
import org.displayhub.api.Channel;
import org.displayhub.api.Channels;
import org.displayhub.api.Power;
import org.displayhub.api.Status;
import org.displayhub.api.Texts;
import org.displayhub.api.Value;
import org.displayhub.api.driver.Done;
import org.displayhub.api.driver.Failure;
import org.displayhub.api.driver.Step;
import org.displayhub.driver.lg.internal.PowerSwitch.Phase;
import org.displayhub.driver.lg.internal.wire.SetLine;

/** Goes from set to set about one channel, for the length of one command. Other displays get their turns between. */
final class RollCall {
    private static final Duration BETWEEN_ROUNDS = Duration.ofMillis(500);

    /** As long as an input takes to switch. */
    private static final Duration PATIENCE = Duration.ofSeconds(3);

    /** Leaves time to name the sets within a command's default deadline. */
    private static final Duration POWER_PATIENCE = Duration.ofSeconds(20);

    private final List<Screen> sets;
    private final Channel channel;

    /** What is amiss, by Set ID. */
    private final Map<Integer, String> remarks = new TreeMap<>();

    RollCall(List<Screen> sets, Channel channel) {
        this.sets = sets;
        this.channel = channel;
    }

    /** Yields the value on which all sets that answer agree. */
    Step<Value> read() {
        Map<Integer, Value> values = new TreeMap<>();
        return visit(
                        sets,
                        set -> ask(set).accept(value -> {
                            values.put(set.line().set().id(), value);
                            remark(set, "reads " + Texts.quote(value.toString()));
                        }))
                .andThen(() -> values.values().stream().distinct().count() == 1
                        ? Step.of(values.values().iterator().next())
                        : Step.fail(Failure.Kind.REFUSED, "the sets have no common value: " + remarks()));
    }

    /** Does something to each set by its own ID. */
    Step<Done> tell(Function<Screen, Step<?>> change) {
        return visit(
                        sets,
                        set -> change.apply(set).accept(result -> {
                            if (channel.can(Action.GET)) {
                                set.context().recheck(channel.id());
                            }
                        }))
                .andThen(this::verdict);
    }

    /** Reads the sets until each has the value, or has had its time. */
    Step<Done> confirm(Value wanted, Duration startUp) {
        Duration patience =
                !Screen.isPower(channel) ? PATIENCE : startUp.compareTo(POWER_PATIENCE) < 0 ? startUp : POWER_PATIENCE;
        return confirm(sets, wanted, System.nanoTime() + patience.toNanos());
    }

    private Step<Done> confirm(List<Screen> open, Value wanted, long until) {
        return visit(open, set -> check(set, wanted)).andThen(() -> {
            // Silence is worth a wait only where it may be a start-up.
            List<Screen> left = open.stream()
                    .filter(set -> remarks.containsKey(set.line().set().id()))
                    .filter(set -> set.power().phase() != Phase.SILENT || isPower(wanted, Power.ON))
                    .toList();
            return left.isEmpty() || System.nanoTime() - until >= 0
                    ? verdict()
                    : Step.pause(BETWEEN_ROUNDS).andThen(() -> confirm(left, wanted, until));
        });
    }

    private Step<Done> check(Screen set, Value wanted) {
        boolean mayFallSilent = isPower(wanted, Power.OFF) && set.power().isOn();
        remarks.remove(set.line().set().id());
        return ask(set).either(
                        value -> {
                            if (!matches(value, wanted)) {
                                remark(set, "reads " + Texts.quote(value.toString()));
                            }
                            return Step.done();
                        },
                        failure -> {
                            if (!mayFallSilent || !PowerSwitch.isAbsence(failure)) {
                                return Step.fail(failure);
                            }
                            set.context().recheck(channel.id());
                            return Step.done();
                        });
    }

    private Step<Value> ask(Screen set) {
        boolean silenceIsLikely = Screen.isPower(channel) || !set.power().isOn();
        SetLine via = silenceIsLikely ? set.line().brief() : set.line();
        Step<Value> read = Screen.isPower(channel)
                ? set.power().read(via).map(Power::value)
                : set.with(channel, control -> control.read(via));
        return read.map(value -> {
            set.context().report(channel.id(), value);
            if (!set.context().display().status().equals(Status.ONLINE)) {
                // Only its own poll brings a display back online.
                set.context().recheck(Channels.POWER.id());
            }
            return value;
        });
    }

    private Step<Done> visit(List<Screen> some, Function<Screen, Step<Done>> step) {
        return Step.each(
                some,
                set -> step.apply(set).either(Step::of, failure -> {
                    remark(
                            set,
                            switch (failure.kind()) {
                                case SILENT, UNREACHABLE -> "does not answer";
                                case UNAVAILABLE, REFUSED -> "answers NG";
                                default -> "fails: " + failure.message();
                            });
                    return Step.done();
                }));
    }

    private Step<Done> verdict() {
        return remarks.isEmpty()
                ? Step.done()
                : Step.fail(
                        Failure.Kind.UNCONFIRMED,
                        "%d of %d sets followed: %s".formatted(sets.size() - remarks.size(), sets.size(), remarks()));
    }

    private void remark(Screen set, String what) {
        remarks.put(
                set.line().set().id(),
                "%s (%s) %s".formatted(set.line().set(), set.context().config().id(), what));
    }

    private String remarks() {
        return String.join("; ", remarks.values());
    }

    private boolean isPower(Value value, Power power) {
        return Screen.isPower(channel) && value.equals(power.value());
    }

    private boolean matches(Value read, Value wanted) {
        if (read instanceof Value.Fields all && wanted instanceof Value.Fields some) {
            return all.fields().entrySet().containsAll(some.fields().entrySet());
        }
        return read.equals(wanted) || (isPower(read, Power.WARMING) && isPower(wanted, Power.ON));
    }
}
