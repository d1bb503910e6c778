package org.displayhub.shell.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.displayhub.api.Action.DECREMENT;
import static org.displayhub.api.Action.EXECUTE;
import static org.displayhub.api.Action.GET;
import static org.displayhub.api.Action.INCREMENT;
import static org.displayhub.api.Action.SET;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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

/** The driver of a {@link FakeProjector}. */
final class FakeDriver implements DisplayDriver {
    private static final List<Channel> CHANNELS = List.of(
            Channels.POWER,
            Channels.INPUT.withType(new ValueType.Choice(
                    List.of(new ValueType.Option("31", "HDMI 1"), new ValueType.Option("32", "HDMI 2")), false)),
            Channels.FREEZE,
            Channels.LAMP_HOURS,
            Channel.of("brightness", "Brightness", "picture", ValueType.Range.of(-32, 32), GET, SET),
            Channel.of("volume", "Volume", "audio", new ValueType.Range(null, null, ""), INCREMENT, DECREMENT),
            Channel.of("caption", "On-screen text", "menu", ValueType.TEXT, GET, SET),
            Channel.of("lamp-reset", "Reset the timer", "service", ValueType.NONE, EXECUTE)
                    .asDestructive());

    @Override
    public DriverSpec spec() {
        return DriverSpec.of("fake", "Fake projector", 1)
                .withModels(List.of("small", "large"))
                .withOptions(new Setting("setId", "Its number on the line", ValueType.Range.of(1, 99), Value.of(1)));
    }

    @Override
    public Device open(DeviceContext context) {
        // The large model has as many channels as a real one.
        Stream<Channel> levels = IntStream.range(0, context.config().model().equals("large") ? 300 : 0)
                .mapToObj(i -> Channel.of(
                        "color-management-level-" + i,
                        "Colour management level " + i,
                        i % 2 == 0 ? "picture" : "geometry",
                        ValueType.Range.of(-32, 32),
                        GET,
                        SET,
                        INCREMENT,
                        DECREMENT));
        context.declare(Stream.concat(CHANNELS.stream(), levels).toList());
        return new Device() {
            @Override
            public Optional<Step<Done>> handshake() {
                byte[] secret = context.config().password().getBytes(UTF_8);
                return Optional.of(answer(Request.query(" login\n".getBytes(UTF_8), Framer.lines(999))
                                .behindSecret(secret))
                        .discard());
            }

            @Override
            public Step<Done> identify() {
                return ask("get vendor").accept(vendor -> context.property("vendor", vendor.toString()));
            }

            @Override
            public Step<Value> read(Channel channel) {
                return ask("get " + channel.id())
                        .map(value -> channel.type() instanceof ValueType.Choice
                                ? value
                                : channel.type().accept(value));
            }

            @Override
            public Step<Value> write(Channel channel, Value value) {
                return raw("set " + channel.id() + " " + value).map(reply -> value);
            }

            @Override
            public Step<Done> perform(Channel channel, Action action, Value value) {
                return raw(action.id() + " " + channel.id()).discard();
            }

            @Override
            public Step<Value> raw(String request) {
                return answer(Request.change((request + "\n").getBytes(UTF_8), Framer.lines(999)));
            }
        };
    }

    private static Step<Value> ask(String request) {
        return answer(Request.query((request + "\n").getBytes(UTF_8), Framer.lines(999)));
    }

    private static Step<Value> answer(Request request) {
        return Step.ask(request).map(reply -> new String(reply, UTF_8)).then(reply -> switch (reply.charAt(0)) {
            case '=' -> Step.of(Value.of(reply.substring(1)));
            case '!' -> Step.fail(Failure.Kind.REFUSED, reply.substring(1));
            default -> Step.fail(Failure.Kind.DENIED, "wrong password");
        });
    }
}
