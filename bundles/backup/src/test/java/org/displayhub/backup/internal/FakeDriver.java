package org.displayhub.backup.internal;

import static org.displayhub.api.Action.GET;
import static org.displayhub.api.Action.SET;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiConsumer;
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

/** Displays in memory. Gamma can be set only in the custom mode, and a new mode resets the brightness. */
final class FakeDriver implements DisplayDriver {
    private static final ValueType TIMER = new ValueType.Fields(List.of(
            new ValueType.Field("at", "At", ValueType.TEXT, true),
            new ValueType.Field("days", "Days", new ValueType.Items(ValueType.Choice.of("mon", "fri")), false)));
    private static final List<Channel> LARGE = List.of(
            Channels.POWER,
            Channels.FREEZE,
            Channels.INPUT.withType(new ValueType.Choice(
                    List.of(new ValueType.Option("31", "HDMI 1"), new ValueType.Option("32", "HDMI 2")), false)),
            setting("gamma", "picture", ValueType.Range.of(0, 9)),
            setting("mode", "picture", ValueType.Choice.of("normal", "custom")),
            setting("brightness", "picture", ValueType.Range.of(-32, 32)),
            setting("caption", "setup", ValueType.TEXT),
            setting("eco", "setup", ValueType.SWITCH),
            setting("timer", "setup", TIMER),
            setting("baud", "setup", ValueType.Range.of(300, 115_200)).asDestructive());
    private static final List<Channel> SMALL = List.of(
            Channels.POWER,
            setting("brightness", "picture", ValueType.Range.of(0, 100)),
            setting("caption", "setup", ValueType.TEXT),
            setting("eco", "setup", ValueType.SWITCH));

    final Map<String, Unit> units = new ConcurrentHashMap<>();

    static final class Unit {
        final Map<String, Value> values = new ConcurrentHashMap<>();
        final List<String> writes = new CopyOnWriteArrayList<>();
        final List<Channel> extra = new ArrayList<>();
        final Set<String> unreadable = ConcurrentHashMap.newKeySet();
        final Set<String> locked = ConcurrentHashMap.newKeySet();
        /** Reads of these do not end. */
        final Set<String> held = ConcurrentHashMap.newKeySet();

        volatile BiConsumer<String, Value> afterWrite = (channel, value) -> {};
        volatile boolean unplugged;

        Unit() {
            put("power", "on").put("freeze", false).put("input", "31").put("gamma", 0);
            put("mode", "normal").put("brightness", 0).put("caption", "").put("eco", false);
            put("timer", Map.of("at", "00:00", "days", List.of())).put("baud", 19_200);
        }

        Unit put(String channel, Object value) {
            values.put(channel, Value.of(value));
            return this;
        }

        Object get(String channel) {
            return values.get(channel).plain();
        }
    }

    static Channel setting(String id, String category, ValueType type) {
        return Channel.of(id, id, category, type, GET, SET);
    }

    @Override
    public DriverSpec spec() {
        return DriverSpec.of("fake", "Fake", 9).withModels(List.of("generic", "large", "small"));
    }

    @Override
    public Device open(DeviceContext context) {
        Unit unit = units.get(context.config().id());
        List<Channel> channels = new ArrayList<>(context.config().model().equals("small") ? SMALL : LARGE);
        channels.addAll(unit.extra);
        context.declare(channels);
        context.property("vendor", "Acme");
        return new Device() {
            @Override
            public Step<Value> read(Channel channel) {
                if (unit.unplugged) {
                    return Step.fail(Failure.Kind.UNREACHABLE, "no route");
                } else if (unit.held.contains(channel.id())) {
                    return Step.pause(Duration.ofMillis(10)).andThen(() -> read(channel));
                }
                return unit.unreadable.contains(channel.id())
                        ? Step.fail(Failure.Kind.REFUSED, "no signal")
                        : Step.of(unit.values.get(channel.id()));
            }

            @Override
            public Step<Value> write(Channel channel, Value value) {
                String id = channel.id();
                if (unit.locked.contains(id)
                        || (id.equals("gamma") && !unit.get("mode").equals("custom"))) {
                    return Step.fail(Failure.Kind.REFUSED, "locked");
                }
                Value taken = value;
                if (id.equals("mode")) {
                    unit.put("brightness", 0);
                } else if (id.equals("brightness")) {
                    taken = Value.of(Math.min(20, (long) value.plain()));
                } else if (id.equals("caption")) {
                    taken = Value.of(value.toString().replace("~", "-"));
                }
                unit.writes.add(id);
                unit.values.put(id, taken);
                unit.afterWrite.accept(id, taken);
                return Step.of(taken);
            }
        };
    }
}
