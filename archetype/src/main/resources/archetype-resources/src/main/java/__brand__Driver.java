package ${package};

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.List;
import java.util.Map;
import org.displayhub.api.*;
import org.displayhub.api.driver.*;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/** Speaks lines of text: "VOL?" reads, "VOL=20" sets and "VOL+" steps. Each draws "VOL:20", or "VOL:ERR". */
@NullMarked
@Component(service = DisplayDriver.class)
public final class ${brand}Driver implements DiscoveringDriver, Device {
    private static final Framer LINES = Framer.lines(80);
    private static final Channel INPUT = Channels.INPUT.withType(ValueType.Choice.of("hdmi1", "hdmi2", "vga"));
    private static final Channel VOLUME = Channel.of("volume", "Volume", "audio", ValueType.Range.of(0, 100),
            Action.GET, Action.SET, Action.INCREMENT, Action.DECREMENT);
    private static final Map<String, String> CODES = Map.of("power", "PWR", "input", "INP", "volume", "VOL");

    @Override
    public DriverSpec spec() {
        return DriverSpec.of("${brand.toLowerCase()}", "${brand} displays", 5000).withSerial(Address.Line.of(9600));
    }

    /** This protocol keeps no state for a display. If yours does, return a new Device for each. */
    @Override
    public Device open(DeviceContext context) {
        context.declare(List.of(Channels.POWER, INPUT, VOLUME));
        return this;
    }

    @Override
    public Step<Value> read(Channel channel) {
        return ask(channel, Request.query(line(channel, "?"), LINES));
    }

    @Override
    public Step<Value> write(Channel channel, Value value) {
        return ask(channel, Request.change(line(channel, "=" + value), LINES));
    }

    @Override
    public Step<Done> perform(Channel channel, Action action, @Nullable Value value) {
        return ask(channel, Request.change(line(channel, action == Action.INCREMENT ? "+" : "-"), LINES)).discard();
    }

    @Override
    public Step<Done> recognise(Probe probe) {
        return read(Channels.POWER).accept(power -> probe.found(Finding.DEVICE));
    }

    private static byte[] line(Channel channel, String operation) {
        return (CODES.get(channel.id()) + operation + "\r").getBytes(US_ASCII);
    }

    /** Skips all but the channel's own reply, so that junk or an echo is never taken for a value. */
    private static Step<Value> ask(Channel channel, Request request) {
        String prefix = CODES.get(channel.id()) + ":";
        return Step.ask(request.expecting(frame -> new String(frame, US_ASCII).startsWith(prefix)))
                .then(frame -> decode(channel, new String(frame, US_ASCII).substring(prefix.length())));
    }

    private static Step<Value> decode(Channel channel, String text) {
        if (text.equals("ERR")) {
            return Step.fail(Failure.Kind.REFUSED, "the display refused");
        }
        try {
            return Step.of(channel.type().accept(Value.of(text)));
        } catch (IllegalArgumentException e) {
            return Step.fail(Failure.Kind.GARBLED, "the display answered " + Texts.quote(text));
        }
    }
}
