package org.displayhub.mqtt.internal;

import static org.displayhub.api.Action.DECREMENT;
import static org.displayhub.api.Action.EXECUTE;
import static org.displayhub.api.Action.GET;
import static org.displayhub.api.Action.INCREMENT;
import static org.displayhub.api.Action.SET;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.displayhub.api.Action;
import org.displayhub.api.Channel;
import org.displayhub.api.Channels;
import org.displayhub.api.Value;
import org.displayhub.api.ValueType;
import org.displayhub.api.driver.Device;
import org.displayhub.api.driver.DeviceContext;
import org.displayhub.api.driver.DisplayDriver;
import org.displayhub.api.driver.Done;
import org.displayhub.api.driver.DriverSpec;
import org.displayhub.api.driver.Failure;
import org.displayhub.api.driver.Step;

/** Displays in memory, with a channel of every kind. The model {@code plain} has only power. */
final class FakeDriver implements DisplayDriver {
    static final List<Channel> CHANNELS = List.of(
            Channels.POWER,
            Channels.INPUT.withType(new ValueType.Choice(
                    List.of(
                            new ValueType.Option("31", "HDMI 1"),
                            new ValueType.Option("32", "HDMI 2"),
                            new ValueType.Option("0", "None"),
                            new ValueType.Option("99", "Service", List.of(), true)),
                    false)),
            Channels.AUDIO_MUTE,
            Channel.of("volume", "Volume", "audio", ValueType.Range.of(0, 48), GET, SET, INCREMENT, DECREMENT)
                    .polledEvery(Channels.EACH_ROUND),
            Channels.LAMP_HOURS,
            Channels.FAULTS,
            Channel.of("focus", "Focus", "lens", ValueType.NONE, INCREMENT, DECREMENT),
            Channel.of("auto-adjust", "Auto adjust", "picture", ValueType.NONE, EXECUTE),
            Channel.of("caption", "Caption", "screen", ValueType.TEXT, GET, SET),
            Channel.of("factory-reset", "Factory reset", "setup", ValueType.NONE, EXECUTE)
                    .asDestructive());

    /** Each change that reached a display, as {@code hall power=on}. */
    final List<String> writes = new CopyOnWriteArrayList<>();

    final Set<String> unplugged = ConcurrentHashMap.newKeySet();

    @Override
    public DriverSpec spec() {
        return DriverSpec.of("fake", "Fake", 9).withModels(List.of("full", "plain"));
    }

    @Override
    public Device open(DeviceContext context) {
        String id = context.config().id();
        context.declare(context.config().model().equals("plain") ? List.of(Channels.POWER) : CHANNELS);
        Map<String, Object> values = new HashMap<>(Map.of(
                "power", "on", "input", "32", "audio-mute", false, "volume", 10, "lamp-hours", 1234, "caption", "-"));
        values.put("faults", List.of(Channels.fault("fan", "warning")));
        return new Device() {
            @Override
            public Step<Value> read(Channel channel) {
                return unplugged.contains(id)
                        ? Step.fail(Failure.Kind.UNREACHABLE, "no route")
                        : Step.of(Value.of(values.get(channel.id())));
            }

            @Override
            public Step<Value> write(Channel channel, Value value) {
                if (unplugged.contains(id)) {
                    return read(channel);
                }
                writes.add(id + " " + channel.id() + "=" + value);
                values.put(channel.id(), value);
                return Step.of(value);
            }

            @Override
            public Step<Done> perform(Channel channel, Action action, Value value) {
                writes.add(id + " " + channel.id() + " " + action.id());
                return Step.done();
            }
        };
    }
}
