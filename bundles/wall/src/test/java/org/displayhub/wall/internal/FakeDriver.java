package org.displayhub.wall.internal;

import static org.displayhub.api.Action.GET;
import static org.displayhub.api.Action.SET;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.displayhub.api.Channel;
import org.displayhub.api.Channels;
import org.displayhub.api.Value;
import org.displayhub.api.ValueType;
import org.displayhub.api.driver.Device;
import org.displayhub.api.driver.DeviceContext;
import org.displayhub.api.driver.DisplayDriver;
import org.displayhub.api.driver.DriverSpec;
import org.displayhub.api.driver.Failure;
import org.displayhub.api.driver.Step;

/** Displays in memory, which refuse a tile and natural mode outside a wall. */
final class FakeDriver implements DisplayDriver {
    private static final Value OFF = Value.of(Map.of("columns", 1, "rows", 1));

    final Map<String, Unit> units = new ConcurrentHashMap<>();

    static final class Unit {
        final Map<String, Value> values = new ConcurrentHashMap<>(Map.of(
                "power", Value.of("on"), "tile-mode", OFF, "tile-id", Value.of(1), "tile-natural", Value.of(false)));
        final List<String> writes = new CopyOnWriteArrayList<>();
        final Set<String> unreadable = ConcurrentHashMap.newKeySet();
        final Set<String> locked = ConcurrentHashMap.newKeySet();
        volatile Consumer<String> afterWrite = channel -> {};
        volatile boolean unplugged;
        /** While true, writes do not end. */
        volatile boolean held;

        volatile boolean asked;

        String state() {
            Map<String, Value> mode = ((Value.Fields) values.get("tile-mode")).fields();
            return mode.get("columns") + "x" + mode.get("rows") + " #" + values.get("tile-id")
                    + (values.get("tile-natural").equals(Value.of(true)) ? " natural" : "");
        }
    }

    @Override
    public DriverSpec spec() {
        return DriverSpec.of("fake", "Fake", 9).withModels(List.of("full", "small", "plain"));
    }

    private static List<Channel> channels(String model) {
        ValueType side = ValueType.Range.of(1, model.equals("small") ? 2 : 15);
        ValueType mode = new ValueType.Fields(List.of(
                new ValueType.Field("columns", "Columns", side, true),
                new ValueType.Field("rows", "Rows", side, true)));
        List<Channel> all = List.of(
                Channels.POWER,
                Channel.of("tile-mode", "Tile mode", "wall", mode, GET, SET),
                Channel.of("tile-id", "Tile", "wall", ValueType.Range.of(1, 225), GET, SET),
                Channel.of("tile-natural", "Natural mode", "wall", ValueType.SWITCH, GET, SET));
        return all.subList(0, Map.of("plain", 1, "small", 3).getOrDefault(model, 4));
    }

    @Override
    public Device open(DeviceContext context) {
        Unit unit = units.get(context.config().id());
        context.declare(channels(context.config().model()));
        return new Device() {
            @Override
            public Step<Value> read(Channel channel) {
                if (unit.unplugged) {
                    return Step.fail(Failure.Kind.UNREACHABLE, "no route");
                }
                return unit.unreadable.contains(channel.id())
                        ? Step.fail(Failure.Kind.REFUSED, "will not tell")
                        : Step.of(unit.values.get(channel.id()));
            }

            @Override
            public Step<Value> write(Channel channel, Value value) {
                String id = channel.id();
                unit.asked = true;
                if (unit.unplugged) {
                    return Step.fail(Failure.Kind.UNREACHABLE, "no route");
                } else if (unit.held) {
                    return Step.pause(Duration.ofMillis(20)).andThen(() -> write(channel, value));
                } else if (unit.locked.contains(id)
                        || (!id.equals("tile-mode")
                                && unit.values.get("tile-mode").equals(OFF))) {
                    return Step.fail(Failure.Kind.REFUSED, "locked");
                }
                unit.writes.add(id);
                unit.values.put(id, value);
                unit.afterWrite.accept(id);
                return Step.of(value);
            }
        };
    }
}
