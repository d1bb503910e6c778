package org.displayhub.mqtt.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.displayhub.api.Action;
import org.displayhub.api.Channel;
import org.displayhub.api.Channels;
import org.displayhub.api.Power;
import org.displayhub.api.ValueType;

/** Chooses the entities that stand for a channel. */
final class Entities {
    /** A number entity needs bounds; the display judges the value where its own are unknown. */
    private static final long WIDE = 1_000_000;

    private Entities() {}

    static List<Entity> of(Channel channel) {
        if (channel.id().equals(Channels.POWER.id()) && channel.can(Action.SET)) {
            return power(channel);
        } else if (channel.id().equals(Channels.FAULTS.id())) {
            return faults(channel);
        }
        List<Entity> entities = new ArrayList<>();
        if (channel.can(Action.SET)) {
            control(channel, channel.can(Action.GET)).ifPresent(entities::add);
            return entities;
        }
        if (channel.can(Action.GET)) {
            entities.add(sensor(channel));
        }
        if (channel.can(Action.INCREMENT)) {
            entities.add(button(channel, "up", Action.INCREMENT));
        }
        if (channel.can(Action.DECREMENT)) {
            entities.add(button(channel, "down", Action.DECREMENT));
        }
        if (channel.can(Action.EXECUTE)) {
            if (channel.can(Action.GET)) {
                entities.add(button(channel, "run", Action.EXECUTE));
            } else {
                control(channel, false).ifPresent(entities::add);
            }
        }
        return entities;
    }

    private static List<Entity> power(Channel channel) {
        return List.of(
                entity("switch", channel, true, true)
                        .with("payload_on", "on")
                        .with("payload_off", "off")
                        .with("value_template", "{{ 'on' if value in ['on', 'warming'] else 'off' }}"),
                new Entity("sensor", "power--state", "Power state", true, false, Map.of())
                        .with("device_class", "enum")
                        .with(
                                "options",
                                Stream.of(Power.values())
                                        .map(power -> power.value().plain())
                                        .toList()));
    }

    private static List<Entity> faults(Channel channel) {
        return List.of(
                entity("binary_sensor", channel, true, false)
                        .with("device_class", "problem")
                        .with("entity_category", "diagnostic")
                        .with("value_template", "{{ 'OFF' if value in ['[]', ''] else 'ON' }}"),
                new Entity("sensor", "faults--parts", "Faulty parts", true, false, Map.of())
                        .with("entity_category", "diagnostic")
                        .with(
                                "value_template",
                                "{{ (value_json | default([]) | map(attribute='part') | join(', '))[:255] or 'OK' }}"));
    }

    private static Optional<Entity> control(Channel channel, boolean reads) {
        ValueType type = channel.type();
        if (type instanceof ValueType.None) {
            return Optional.of(entity("button", channel, false, true));
        } else if (type instanceof ValueType.Switch) {
            return Optional.of(asFlag(entity("switch", channel, reads, true)));
        } else if (type instanceof ValueType.Choice choice) {
            Map<String, String> names = Options.names(choice);
            return Optional.of(entity("select", channel, reads, true)
                            .with("options", List.copyOf(names.values()))
                            .with("value_template", Options.template(names, "'None'")))
                    .filter(select -> !names.isEmpty());
        } else if (type instanceof ValueType.Range range) {
            return Optional.of(withUnit(entity("number", channel, reads, true), range)
                    .with("min", Objects.requireNonNullElse(range.min(), -WIDE))
                    .with("max", Objects.requireNonNullElse(range.max(), WIDE)));
        }
        return Optional.of(shortened(entity("text", channel, reads, true)));
    }

    private static Entity sensor(Channel channel) {
        ValueType type = channel.type();
        if (type instanceof ValueType.Switch) {
            return asFlag(entity("binary_sensor", channel, true, false));
        }
        Entity sensor = entity("sensor", channel, true, false).with("entity_category", "diagnostic");
        if (type instanceof ValueType.Choice choice) {
            return sensor.with("value_template", Options.template(Options.names(choice), "value"));
        } else if (type instanceof ValueType.Range range) {
            return withUnit(range.unit().equals("h") ? sensor.with("device_class", "duration") : sensor, range);
        }
        return shortened(sensor);
    }

    private static Entity button(Channel channel, String word, Action action) {
        return new Entity("button", channel.id() + "--" + word, channel.label() + " " + word, false, true, Map.of())
                .with("payload_press", Json.object().put("action", action.id()).toString());
    }

    private static Entity entity(String platform, Channel channel, boolean reads, boolean writes) {
        return new Entity(platform, channel.id(), channel.label(), reads, writes, Map.of());
    }

    private static Entity asFlag(Entity entity) {
        return entity.with("payload_on", "true").with("payload_off", "false");
    }

    private static Entity withUnit(Entity entity, ValueType.Range range) {
        return range.unit().isEmpty() ? entity : entity.with("unit_of_measurement", range.unit());
    }

    /** Home Assistant refuses a longer state. */
    private static Entity shortened(Entity entity) {
        return entity.with("value_template", "{{ value[:255] }}");
    }
}
