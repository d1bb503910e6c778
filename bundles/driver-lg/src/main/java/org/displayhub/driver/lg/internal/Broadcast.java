package org.displayhub.driver.lg.internal;

import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.displayhub.api.Action;
import org.displayhub.api.Channel;
import org.displayhub.api.Power;
import org.displayhub.api.Value;
import org.displayhub.api.driver.Device;
import org.displayhub.api.driver.DeviceContext;
import org.displayhub.api.driver.Done;
import org.displayhub.api.driver.Failure;
import org.displayhub.api.driver.Step;
import org.displayhub.driver.lg.internal.PowerSwitch.Phase;
import org.displayhub.driver.lg.internal.wire.BroadcastLine;
import org.jspecify.annotations.Nullable;

/**
 * The display with Set ID 0. It stands for the other displays at its address, which confirm what it sends. With none, it
 * is an ordinary display if a set answers that ID, as a lone TV does, and otherwise sends blind.
 */
final class Broadcast implements Device {
    private static final String NOBODY =
            "no set answers Set ID 0: add the sets as displays at this address, each with its setId";

    private final Screen self;
    private final DeviceContext context;
    private final Function<DeviceContext, Screen> screens;

    /** The sets poll and back up their own values. */
    private final List<Channel> passive;

    Broadcast(Screen self, Function<DeviceContext, Screen> screens) {
        this.self = self;
        this.context = self.context();
        this.screens = screens;
        this.passive = List.copyOf(self.model().channels().stream()
                .map(channel -> channel.polledEvery(Duration.ZERO).asTransient())
                .toList());
        context.declare(isLoneSet() ? self.model().channels() : passive);
    }

    @Override
    public Step<Value> read(Channel channel) {
        List<Screen> sets = sets();
        if (Screen.isPower(channel)) {
            return (sets.isEmpty() ? ownPower() : commonPower(sets, channel)).map(power -> {
                context.declare(isLoneSet() ? self.model().channels() : passive);
                return power;
            });
        } else if (!sets.isEmpty()) {
            return new RollCall(sets, channel).read();
        }
        return isLoneSet() ? self.read(channel) : Step.fail(Failure.Kind.REFUSED, NOBODY);
    }

    @Override
    public Step<Value> write(Channel channel, Value value) {
        if (isLoneSet()) {
            return self.write(channel, value);
        }
        BroadcastLine line = new BroadcastLine(self.line());
        Step<Value> sent = Screen.isPower(channel)
                ? switchAll(line, value)
                : whenStarted().andThen(() -> self.with(channel, control -> control.write(line, value)));
        return sent.either(
                        told -> confirm(channel, told),
                        failure -> oneByOne(line, failure, channel, set -> set.write(channel, value))
                                .map(done -> value))
                .map(confirmed -> {
                    context.report(channel.id(), confirmed);
                    return confirmed;
                });
    }

    @Override
    public Step<Done> perform(Channel channel, Action action, @Nullable Value value) {
        if (isLoneSet()) {
            return self.perform(channel, action, value);
        } else if (action != Action.EXECUTE && !sets().isEmpty()) {
            // A step cannot be confirmed by a read, so each set acknowledges its own.
            return whenStarted()
                    .andThen(() -> new RollCall(sets(), channel).tell(set -> set.perform(channel, action, value)));
        }
        BroadcastLine line = new BroadcastLine(self.line());
        return whenStarted()
                .andThen(() -> self.with(channel, control -> control.perform(line, action, value)))
                .either(
                        done -> {
                            sets().forEach(set -> set.performed(channel));
                            return unanswered();
                        },
                        failure -> oneByOne(line, failure, channel, set -> set.perform(channel, action, value)));
    }

    @Override
    public Step<Value> raw(String request) {
        return isLoneSet()
                ? self.raw(request)
                : self.parse(request).then(new BroadcastLine(self.line())::ask).andThen(Broadcast::unanswered);
    }

    @Override
    public Step<Done> identify() {
        return isLoneSet() ? self.identify() : Step.done();
    }

    private List<Screen> sets() {
        return context.neighbours().stream()
                .map(screens)
                .filter(set -> !set.line().set().isEveryone())
                .sorted(Comparator.comparingInt(set -> set.line().set().id()))
                .toList();
    }

    private boolean isLoneSet() {
        return self.power().wasHeard() && sets().isEmpty();
    }

    /** Signage never answers ID 0, so silence is no fault unless a set once did. */
    private Step<Value> ownPower() {
        return isLoneSet()
                ? self.power().read().map(Power::value)
                : self.power()
                        .read(self.line().brief())
                        .map(Power::value)
                        .recover(Failure.Kind.SILENT, silence -> Step.fail(Failure.Kind.REFUSED, NOBODY));
    }

    /** Goes by what the sets' own polls found, so that it adds no traffic. */
    private static Step<Value> commonPower(List<Screen> sets, Channel channel) {
        Set<Phase> phases = sets.stream().map(set -> set.power().phase()).collect(Collectors.toSet());
        if (sets.stream().anyMatch(set -> set.power().isStarting())) {
            return Step.of(Power.WARMING.value());
        } else if (phases.contains(Phase.ON) && phases.contains(Phase.OFF)) {
            return Step.fail(Failure.Kind.REFUSED, "some sets are on, and some are off");
        } else if (phases.contains(Phase.ON) || phases.contains(Phase.OFF)) {
            return Step.of((phases.contains(Phase.ON) ? Power.ON : Power.OFF).value());
        }
        return phases.equals(Set.of(Phase.SILENT))
                ? Step.fail(Failure.Kind.SILENT, "off or unreachable: no set at this address answers")
                : new RollCall(sets, channel).read();
    }

    private Step<Value> switchAll(BroadcastLine line, Value value) {
        boolean on = value.equals(Power.ON.value());
        return (on ? wakeAll() : whenStarted())
                .andThen(() -> line.ask(PowerSwitch.order(on)))
                .map(nothing -> value);
    }

    private Step<Done> wakeAll() {
        return Step.each(
                Stream.concat(Stream.of(self), sets().stream()).toList(),
                set -> set.power().wake().recover(Failure.Kind.UNREACHABLE, unsent -> Step.done()));
    }

    /** A set that is starting would miss the broadcast. */
    private Step<Done> whenStarted() {
        return sets().stream().anyMatch(set -> set.power().isStarting())
                ? Step.fail(Failure.Kind.UNAVAILABLE, "a set is still starting")
                : Step.done();
    }

    private Step<Value> confirm(Channel channel, Value value) {
        List<Screen> sets = sets();
        if (!channel.can(Action.GET)) {
            return unanswered();
        }
        Duration startUp = Duration.ofMillis(PowerSwitch.START_UP.numberIn(context.config()));
        return new RollCall(sets.isEmpty() ? List.of(self) : sets, channel)
                .confirm(value, startUp)
                .either(
                        done -> Step.of(Screen.isPower(channel) && isStarting(sets) ? Power.WARMING.value() : value),
                        failure -> sets.isEmpty() && !isLoneSet()
                                ? Step.fail(Failure.Kind.UNCONFIRMED, "sent, but " + NOBODY)
                                : Step.fail(failure));
    }

    private boolean isStarting(List<Screen> sets) {
        return (sets.isEmpty() ? List.of(self) : sets)
                .stream().anyMatch(set -> set.power().isStarting());
    }

    /** A command that no broadcast can carry goes to each set by its own ID. */
    private Step<Done> oneByOne(
            BroadcastLine line, Failure failure, Channel channel, Function<Screen, Step<?>> change) {
        List<Screen> sets = sets();
        return line.isUnfit() && !sets.isEmpty() ? new RollCall(sets, channel).tell(change) : Step.fail(failure);
    }

    private static <T> Step<T> unanswered() {
        return Step.fail(Failure.Kind.UNCONFIRMED, "sent once to every set; nothing can be read to confirm it");
    }
}
