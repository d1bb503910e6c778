package org.displayhub.driver.lg.internal;

import java.util.List;
import java.util.function.Function;
import org.displayhub.api.Action;
import org.displayhub.api.Channel;
import org.displayhub.api.Channels;
import org.displayhub.api.Power;
import org.displayhub.api.Value;
import org.displayhub.api.driver.Device;
import org.displayhub.api.driver.DeviceContext;
import org.displayhub.api.driver.Done;
import org.displayhub.api.driver.Failure;
import org.displayhub.api.driver.Step;
import org.displayhub.driver.lg.internal.model.Control;
import org.displayhub.driver.lg.internal.model.Model;
import org.displayhub.driver.lg.internal.model.Order;
import org.displayhub.driver.lg.internal.wire.SetLine;
import org.jspecify.annotations.Nullable;

/** One set. All that it knows lives in its context, so a broadcast can make another for the same display. */
final class Screen implements Device {
    private static final String KEY = "key";

    private final DeviceContext context;
    private final Model model;
    private final SetLine line;
    private final PowerSwitch power;

    Screen(DeviceContext context, Model model) {
        this.context = context;
        this.model = model;
        this.line = new SetLine(context);
        this.power = new PowerSwitch(line, model);
    }

    static boolean isPower(Channel channel) {
        return channel.id().equals(Channels.POWER.id());
    }

    @Override
    public Step<Value> read(Channel channel) {
        return isPower(channel) ? power.read().map(Power::value) : judged(with(channel, control -> control.read(line)));
    }

    @Override
    public Step<Value> write(Channel channel, Value value) {
        return isPower(channel)
                ? power.write(value.equals(Power.ON.value())).map(done -> value)
                : changing(with(channel, control -> control.write(line, value)));
    }

    @Override
    public Step<Done> perform(Channel channel, Action action, @Nullable Value value) {
        return changing(with(channel, control -> control.perform(line, action, value)))
                .accept(done -> performed(channel));
    }

    @Override
    public Step<Value> raw(String request) {
        return parse(request)
                .then(line::exchange)
                .then(reply -> reply.ok()
                        ? Step.of(Value.of(reply.text()))
                        : Step.fail(Failure.Kind.REFUSED, "the set answered " + reply.text()));
    }

    /** A set in standby is asked for nothing but power; core identifies it again once it is on. */
    @Override
    public Step<Done> identify() {
        context.property("vendor", "LG");
        if (!power.isOn()) {
            return Step.done();
        }
        context.recheck(PowerSwitch.DELAY);
        return Step.each(
                List.copyOf(model.properties().entrySet()),
                property -> property.getValue()
                        .read(line)
                        .accept(value -> context.property(property.getKey(), value.toString()))
                        .either(
                                Step::of,
                                failure ->
                                        failure.kind() == Failure.Kind.UNREACHABLE ? Step.fail(failure) : Step.done()));
    }

    /** Has core read what a key of the remote may have changed. */
    void performed(Channel channel) {
        if (channel.id().equals(KEY)) {
            model.channels().stream()
                    .filter(other -> other.pollEvery().equals(Channels.EACH_ROUND))
                    .forEach(other -> context.recheck(other.id()));
        }
    }

    Step<Order> parse(String request) {
        try {
            return Step.of(line.set().parse(request));
        } catch (IllegalArgumentException e) {
            return Step.fail(Failure.Kind.INVALID, String.valueOf(e.getMessage()));
        }
    }

    <T> Step<T> with(Channel channel, Function<Control, Step<T>> use) {
        return model.control(channel.id())
                .map(use)
                .orElseGet(() -> Step.fail(
                        Failure.Kind.UNSUPPORTED, "the model " + model.id() + " has no channel " + channel.id()));
    }

    DeviceContext context() {
        return context;
    }

    Model model() {
        return model;
    }

    SetLine line() {
        return line;
    }

    PowerSwitch power() {
        return power;
    }

    private <T> Step<T> changing(Step<T> change) {
        return judged(change).map(result -> {
            power.served();
            return result;
        });
    }

    /** Until a set has taken a change, core puts NG down to its start-up, and would keep trying for minutes. */
    private <T> Step<T> judged(Step<T> step) {
        return step.recover(
                Failure.Kind.UNAVAILABLE,
                ng -> power.isUpButUntried()
                        .then(up -> up ? Step.fail(Failure.Kind.REFUSED, ng.message()) : Step.fail(ng)));
    }
}
