package org.displayhub.testkit;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.List;
import java.util.Optional;
import org.displayhub.api.Action;
import org.displayhub.api.Channel;
import org.displayhub.api.Channels;
import org.displayhub.api.Value;
import org.displayhub.api.ValueType;
import org.displayhub.api.driver.Device;
import org.displayhub.api.driver.DeviceContext;
import org.displayhub.api.driver.DiscoveringDriver;
import org.displayhub.api.driver.Done;
import org.displayhub.api.driver.DriverSpec;
import org.displayhub.api.driver.Failure;
import org.displayhub.api.driver.Finding;
import org.displayhub.api.driver.Framer;
import org.displayhub.api.driver.Probe;
import org.displayhub.api.driver.Request;
import org.displayhub.api.driver.Step;

/** A driver of one display that keeps every rule, in parts small enough to break one at a time. */
class SoundDriver implements DiscoveringDriver, Device {
    static final Channel VOLUME = Channel.of(
            "volume",
            "Volume",
            "audio",
            ValueType.Range.of(0, 100),
            Action.GET,
            Action.SET,
            Action.INCREMENT,
            Action.DECREMENT);

    DeviceContext context;

    @Override
    public DriverSpec spec() {
        return DriverSpec.of("sound", "Sound", 5000);
    }

    @Override
    public Device open(DeviceContext opened) {
        context = opened;
        context.declare(channels());
        return this;
    }

    List<Channel> channels() {
        return List.of(Channels.POWER, VOLUME);
    }

    @Override
    public Optional<Step<Done>> handshake() {
        return Optional.of(ask("login", login(context.config().password()))
                .then(reply -> reply.equals("ok") ? Step.done() : Step.fail(Failure.Kind.DENIED, "wrong password")));
    }

    Request login(String password) {
        return query(" login").behindSecret(password.getBytes(US_ASCII));
    }

    @Override
    public Step<Value> read(Channel channel) {
        return exchange(channel, query(channel.id() + " ?"));
    }

    @Override
    public Step<Value> write(Channel channel, Value value) {
        return exchange(channel, change(channel.id() + " " + value));
    }

    @Override
    public Step<Done> perform(Channel channel, Action action, Value value) {
        return exchange(channel, change(channel.id() + " " + action.id())).discard();
    }

    @Override
    public Step<Done> recognise(Probe probe) {
        return read(Channels.POWER).accept(power -> probe.found(Finding.DEVICE));
    }

    Framer framer() {
        return Framer.lines(80);
    }

    boolean answers(String subject, String reply) {
        return reply.startsWith(subject + "=");
    }

    Step<Value> decode(Channel channel, String text) {
        try {
            return Step.of(channel.type().accept(Value.of(text)));
        } catch (IllegalArgumentException e) {
            return Step.fail(Failure.Kind.GARBLED, "no " + channel.id());
        }
    }

    final Request query(String line) {
        return Request.query((line + "\r").getBytes(US_ASCII), framer());
    }

    final Request change(String line) {
        return Request.change((line + "\r").getBytes(US_ASCII), framer());
    }

    final Step<Value> exchange(Channel channel, Request request) {
        return ask(channel.id(), request).then(text -> decode(channel, text));
    }

    private Step<String> ask(String subject, Request request) {
        return Step.ask(request.expecting(frame -> answers(subject, new String(frame, US_ASCII))))
                .map(frame -> new String(frame, US_ASCII).strip().replaceFirst("^\\w+=", ""));
    }
}
