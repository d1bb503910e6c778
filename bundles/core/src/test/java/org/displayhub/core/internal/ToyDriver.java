package org.displayhub.core.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.displayhub.api.Action;
import org.displayhub.api.Channel;
import org.displayhub.api.Channels;
import org.displayhub.api.Setting;
import org.displayhub.api.Value;
import org.displayhub.api.ValueType;
import org.displayhub.api.driver.Device;
import org.displayhub.api.driver.DeviceContext;
import org.displayhub.api.driver.DisplayDriver;
import org.displayhub.api.driver.Done;
import org.displayhub.api.driver.DriverSpec;
import org.displayhub.api.driver.Failure;
import org.displayhub.api.driver.Framer;
import org.displayhub.api.driver.Request;
import org.displayhub.api.driver.Step;
import org.displayhub.api.driver.Timing;

/** Drives a {@link ToyDevice}. With a password it awaits a greeting and signs each request. */
class ToyDriver implements DisplayDriver {
    private static final Framer LINES = Framer.lines(100);
    private static final Setting UNIT =
            new Setting("unit", "Number on the line", ValueType.Range.of(1, 9), Value.of(1));
    private static final ValueType NUMBER = ValueType.Range.of(0, 2000);
    private static final List<Channel> CHANNELS = List.of(
            Channels.POWER,
            Channels.INPUT.withType(new ValueType.Choice(
                    List.of(
                            new ValueType.Option("a", "VGA"),
                            new ValueType.Option("b", "HDMI 1"),
                            new ValueType.Option("c", "HDMI 2")),
                    false)),
            Channels.LAMP_HOURS,
            Channel.of("volume", "Volume", "audio", NUMBER, Action.GET, Action.SET, Action.INCREMENT),
            Channel.of("level", "Level, set by steps", "picture", NUMBER, Action.GET, Action.SET),
            Channel.of("hue", "Hue", "picture", NUMBER, Action.GET),
            Channel.of("reset", "Reset", "setup", ValueType.NONE, Action.EXECUTE)
                    .asDestructive());

    Timing timing = Timing.DEFAULT.withGap(Duration.ofMillis(40));
    /** Sees each request first, and may throw. */
    Consumer<String> bug = request -> {};

    @Override
    public DriverSpec spec() {
        return DriverSpec.of("toy", "Toy", 1000).withOptions(UNIT).withTiming(timing);
    }

    @Override
    public Device open(DeviceContext context) {
        context.declare(CHANNELS);
        context.listen(2000);
        return new Toy(context);
    }

    private final class Toy implements Device {
        private final DeviceContext context;

        Toy(DeviceContext context) {
            this.context = context;
        }

        @Override
        public Step<Value> read(Channel channel) {
            return ask(channel.id() + "?")
                    .map(text -> text.matches("\\d+") ? Value.of(Long.parseLong(text)) : Value.of(text));
        }

        @Override
        public Step<Value> write(Channel channel, Value value) {
            if (!channel.id().equals("level")) {
                return ask(channel.id() + "=" + value).map(ok -> value);
            }
            return read(channel).then(level -> {
                context.report("level", level);
                return level.equals(value)
                        ? Step.of(value)
                        : ask("level+").andThen(() -> Step.pause(Duration.ZERO)).andThen(() -> write(channel, value));
            });
        }

        @Override
        public Step<Done> perform(Channel channel, Action action, Value value) {
            return ask(channel.id() + (action == Action.EXECUTE ? "!" : "+")).discard();
        }

        @Override
        public Step<Value> raw(String request) {
            if (request.equals("neighbours")) {
                return Step.of(Value.of(context.neighbours().stream()
                        .map(other -> other.config().id())
                        .toList()));
            }
            return ask(request).map(Value::of);
        }

        @Override
        public Step<Done> identify() {
            return ask("name?").accept(name -> context.property("name", name));
        }

        @Override
        public Optional<Step<Done>> handshake() {
            return context.config().password().isEmpty()
                    ? Optional.empty()
                    : Optional.of(Step.ask(Request.listen(LINES)).discard());
        }

        @Override
        public Request seal(Request request) {
            String password = context.config().password();
            return password.isEmpty() ? request : request.behindSecret((password + "#").getBytes(UTF_8));
        }

        @Override
        public void notified(byte[] datagram) {
            context.recheck(new String(datagram, UTF_8));
        }

        private Step<String> ask(String text) {
            bug.accept(text);
            byte[] bytes = (UNIT.in(context.config()) + " " + text + "\r").getBytes(UTF_8);
            return Step.ask(text.endsWith("?") ? Request.query(bytes, LINES) : Request.change(bytes, LINES))
                    .map(reply -> new String(reply, UTF_8))
                    .then(reply -> switch (reply) {
                        case "BUSY" -> Step.fail(Failure.Kind.UNAVAILABLE, "busy");
                        case "NO" -> Step.fail(Failure.Kind.REFUSED, "no");
                        case "WHAT" -> Step.fail(Failure.Kind.UNSUPPORTED, "unknown");
                        case "WHO" -> Step.fail(Failure.Kind.DENIED, "wrong password");
                        case "~" -> Step.fail(Failure.Kind.GARBLED, "garbled");
                        default -> Step.of(reply);
                    });
        }
    }
}
