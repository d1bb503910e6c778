package org.displayhub.driver.hitachi.internal;

import java.util.List;
import java.util.Optional;
import org.displayhub.api.Action;
import org.displayhub.api.Channel;
import org.displayhub.api.Channels;
import org.displayhub.api.Value;
import org.displayhub.api.driver.Device;
import org.displayhub.api.driver.DeviceContext;
import org.displayhub.api.driver.Done;
import org.displayhub.api.driver.Failure;
import org.displayhub.api.driver.Request;
import org.displayhub.api.driver.Step;
import org.displayhub.driver.hitachi.internal.model.Control;
import org.displayhub.driver.hitachi.internal.model.Mapping;
import org.displayhub.driver.hitachi.internal.model.Model;
import org.displayhub.driver.hitachi.internal.wire.Line;
import org.displayhub.driver.hitachi.internal.wire.Notation;
import org.displayhub.driver.hitachi.internal.wire.Reply;
import org.jspecify.annotations.Nullable;

/** One projector: finds the control behind a channel, and learns from how the projector takes it. */
final class Projector implements Device {
    /** What an input switch may change: some models clear their mutes, and volume is by input. */
    private static final List<String> AFTER_INPUT = List.of("video-mute", "audio-mute", "av-mute", "freeze", "volume");

    private final DeviceContext context;
    private final Model model;
    private final Line line;
    private final PowerSwitch power;
    private final Controls controls;
    private final Offer offer;

    Projector(DeviceContext context, Model model, Line line) {
        this.context = context;
        this.model = model;
        this.line = line;
        this.power = new PowerSwitch(context, line);
        this.controls = new Controls(context, line, power);
        this.offer = new Offer(context, model);
    }

    @Override
    public Step<Value> read(Channel channel) {
        return control(channel).then(this::read);
    }

    @Override
    public Step<Value> write(Channel channel, Value value) {
        return control(channel).then(control -> write(control, value));
    }

    @Override
    public Step<Done> perform(Channel channel, Action action, @Nullable Value value) {
        return control(channel)
                .then(control -> action == Action.EXECUTE
                        ? controls.execute(control, value)
                        : controls.step(control, action == Action.INCREMENT));
    }

    @Override
    public Step<Value> raw(String request) {
        return Notation.parse(request)
                .then(line::once)
                .then(reply -> reply.orFail().map(word -> Value.of(Notation.of(reply))));
    }

    /** The protocol has no identity to ask for, but gets show which optional channels the unit has. */
    @Override
    public Step<Done> identify() {
        return power.isOn() ? Step.each(offer.unproven(), this::probe) : Step.done();
    }

    @Override
    public Optional<Step<Done>> handshake() {
        return line.handshake();
    }

    @Override
    public Request seal(Request request) {
        return line.seal(request);
    }

    private Step<Value> read(Control control) {
        Channel channel = control.channel();
        Step<Value> read = controls.read(control).map(value -> {
            if (isOptional(control, value.toString())) {
                offer.served(Offer.option(channel, value.toString()));
            }
            if (channel.id().equals(Channels.INPUT.id())
                    && !context.display().value(channel.id()).equals(Optional.of(value))) {
                recheckAfterInput();
            }
            return value;
        });
        return control.optional() ? watched(channel.id(), read, () -> context.recheck(channel.id())) : read;
    }

    private Step<Value> write(Control control, Value value) {
        Step<Value> write = controls.write(control, value).map(written -> {
            if (control.channel().needsPower()) {
                power.served();
            }
            if (control.channel().id().equals(Channels.INPUT.id())) {
                recheckAfterInput();
            }
            return written;
        });
        return control.mapping() instanceof Mapping.Selection
                ? Controls.option(control, value)
                        .then(option -> isOptional(control, option.id())
                                ? watched(Offer.option(control.channel(), option.id()), write, () -> {})
                                : write)
                : write;
    }

    private Step<Done> probe(Control control) {
        return read(control)
                .accept(value -> context.report(control.channel().id(), value))
                .recover(Failure.Kind.UNAVAILABLE, refusal -> Step.done())
                .recover(Failure.Kind.REFUSED, refusal -> Step.done());
    }

    /** Tells the offer how an optional item fared. A refusal counts only if power does not explain it. */
    private Step<Value> watched(String item, Step<Value> step, Runnable tryAgain) {
        return step.either(
                value -> {
                    offer.served(item);
                    return Step.of(value);
                },
                failure -> (Reply.isRefusal(failure) && offer.isOpen(item) ? power.isSteady() : Step.of(false))
                        .either(
                                steady -> {
                                    if (steady) {
                                        offer.refused(item, failure.kind() == Failure.Kind.REFUSED);
                                        tryAgain.run();
                                    }
                                    return Step.fail(failure);
                                },
                                unknown -> Step.fail(failure)));
    }

    /** A channel that nobody has read has no state to put right. */
    private void recheckAfterInput() {
        AFTER_INPUT.stream().filter(context.display().state()::containsKey).forEach(context::recheck);
    }

    private Step<Control> control(Channel channel) {
        return model.control(channel.id())
                .map(Step::of)
                .orElseGet(() -> Step.fail(Failure.Kind.UNSUPPORTED, model.id() + " has no channel " + channel.id()));
    }

    private static boolean isOptional(Control control, String option) {
        return control.mapping() instanceof Mapping.Selection selection
                && selection.optional().contains(option);
    }
}
