package org.displayhub.rest.internal;

import static org.displayhub.api.Action.EXECUTE;
import static org.displayhub.api.Action.GET;
import static org.displayhub.api.Action.INCREMENT;
import static org.displayhub.api.Action.SET;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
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
import org.displayhub.api.driver.Step;

/** Displays that live in memory. Their {@code password} channel tells what the hub gave the driver. Those whose id starts with {@code tile} can join a wall. */
final class FakeDriver implements DisplayDriver {
    private static final List<Channel> CHANNELS = List.of(
            Channels.POWER,
            Channel.of("volume", "Volume", "audio", new ValueType.Range(0L, 30L, "dB"), GET, SET, INCREMENT),
            Channel.of("caption", "Caption", "picture", new ValueType.Text("one line"), GET, SET),
            Channel.of("faults", "Faults", "status", Channels.FAULTS.type(), GET, SET),
            Channel.of("password", "Password", "status", ValueType.TEXT, GET),
            Channel.of("reset", "Reset", "setup", ValueType.NONE, EXECUTE).asDestructive());
    private static final List<Channel> TILE = List.of(
            Channels.POWER,
            Channel.of(
                    "tile-mode",
                    "Tile mode",
                    "wall",
                    new ValueType.Fields(List.of(
                            new ValueType.Field("columns", "Columns", ValueType.Range.of(1, 15), true),
                            new ValueType.Field("rows", "Rows", ValueType.Range.of(1, 15), true))),
                    GET,
                    SET),
            Channel.of("tile-id", "Tile", "wall", ValueType.Range.of(1, 225), GET, SET),
            Channel.of("tile-natural", "Natural mode", "wall", ValueType.SWITCH, GET, SET));

    final AtomicInteger performed = new AtomicInteger();

    /** While true, steps and executions do not end. */
    volatile boolean held;

    volatile boolean writesHeld;

    @Override
    public DriverSpec spec() {
        return DriverSpec.of("fake", "Fake", 9)
                .withOptions(new Setting("setId", "Its place in the chain", ValueType.Range.of(1, 99), Value.of(1)));
    }

    @Override
    public Device open(DeviceContext context) {
        context.declare(context.config().id().startsWith("tile") ? TILE : CHANNELS);
        context.property("vendor", "Acme");
        Map<String, Value> values = new HashMap<>(Map.of("power", Value.of("on"), "volume", Value.of(0)));
        values.put("password", Value.of(context.config().password()));
        return new Device() {
            @Override
            public Step<Value> read(Channel channel) {
                return Step.of(values.getOrDefault(channel.id(), Value.of("")));
            }

            @Override
            public Step<Value> write(Channel channel, Value value) {
                if (writesHeld) {
                    return Step.pause(Duration.ofMillis(20)).andThen(() -> write(channel, value));
                }
                values.put(channel.id(), value);
                return Step.of(value);
            }

            @Override
            public Step<Done> perform(Channel channel, Action action, Value value) {
                if (held) {
                    return Step.pause(Duration.ofMillis(20)).andThen(() -> perform(channel, action, value));
                }
                performed.incrementAndGet();
                return Step.done();
            }
        };
    }
}
