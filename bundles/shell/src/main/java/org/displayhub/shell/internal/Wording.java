package org.displayhub.shell.internal;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.displayhub.api.Channel;
import org.displayhub.api.Channels;
import org.displayhub.api.Display;
import org.displayhub.api.Power;
import org.displayhub.api.Reading;
import org.displayhub.api.Status;
import org.displayhub.api.Value;
import org.displayhub.api.ValueType;

/** Puts the hub's values into words. */
final class Wording {
    private Wording() {}

    /** Returns how a display is, in a word or two. */
    static String condition(Display display) {
        return switch (display.status().detail()) {
            case COMMUNICATION_ERROR -> "unreachable";
            case CONFIGURATION_ERROR -> "misconfigured";
            case HANDLER_MISSING_ERROR -> "no driver";
            case NONE ->
                display.status().state() == Status.State.ONLINE
                        ? power(display).map(Wording::power).orElse("online")
                        : "connecting";
        };
    }

    /** Returns the condition, with its cause if there is one. */
    static String conditionAndCause(Display display) {
        String cause = display.status().message();
        return condition(display) + (cause.isEmpty() ? "" : " (" + cause + ")");
    }

    /** Counts displays by their condition. */
    static String conditions(List<Display> displays) {
        Map<String, Long> counts = displays.stream()
                .collect(Collectors.groupingBy(Wording::condition, TreeMap::new, Collectors.counting()));
        return join(counts.entrySet(), count -> count.getValue() + " " + count.getKey(), ", ");
    }

    /** Returns the power state, if it is known to hold now. */
    static Optional<Power> power(Display display) {
        return Optional.ofNullable(display.state().get(Channels.POWER.id()))
                .filter(reading -> !reading.stale())
                .flatMap(reading -> Power.of(reading.value()));
    }

    private static String power(Power power) {
        return switch (power) {
            case ON -> "on";
            case OFF -> "standby";
            case WARMING -> "warming up";
            case COOLING -> "cooling down";
        };
    }

    /** Returns a channel's last known value, marked if it is stale; empty if there is none. */
    static String reading(Display display, List<Channel> channels, String channel) {
        Reading reading = display.state().get(channel);
        return reading == null ? "" : value(channels, channel, reading.value()) + (reading.stale() ? " (stale)" : "");
    }

    static String value(List<Channel> channels, String channel, Value value) {
        return value(channel(channels, channel).map(Channel::type).orElse(ValueType.TEXT), value);
    }

    static Optional<Channel> channel(List<Channel> channels, String id) {
        return channels.stream().filter(channel -> channel.id().equals(id)).findFirst();
    }

    /** Returns a value with its label or unit. */
    static String value(ValueType type, Value value) {
        if (value instanceof Value.Bool flag) {
            return flag.value() ? "on" : "off";
        } else if (value instanceof Value.Items list) {
            ValueType item = type instanceof ValueType.Items items ? items.item() : ValueType.TEXT;
            String separator = list.items().stream().anyMatch(Value.Fields.class::isInstance) ? "; " : ", ";
            return list.items().isEmpty() ? "none" : join(list.items(), each -> value(item, each), separator);
        } else if (value instanceof Value.Fields named) {
            return join(
                    named.fields().entrySet(),
                    field -> field.getKey() + "=" + value(ValueType.TEXT, field.getValue()),
                    ", ");
        } else if (type instanceof ValueType.Choice choice) {
            return choice.options().stream()
                    .filter(option -> option.id().equals(value.toString()))
                    .map(ValueType.Option::toString)
                    .findFirst()
                    .orElseGet(value::toString);
        }
        return type instanceof ValueType.Range range ? (value + " " + range.unit()).strip() : value.toString();
    }

    /** Returns the values that a type takes. */
    static String type(ValueType type) {
        if (type instanceof ValueType.Switch) {
            return "on, off";
        } else if (type instanceof ValueType.Choice choice) {
            return join(choice.options(), option -> option + (option.destructive() ? " [--confirm]" : ""), ", ");
        } else if (type instanceof ValueType.Range range) {
            return (bounds(range) + " " + range.unit()).strip();
        } else if (type instanceof ValueType.Text text) {
            return text.format().isEmpty() ? "text" : text.format();
        } else if (type instanceof ValueType.Fields record) {
            return join(record.fields(), Wording::field, ", ");
        }
        return type instanceof ValueType.Items list ? "list of " + type(list.item()) : "";
    }

    private static String field(ValueType.Field field) {
        String text = field.id() + "=<" + type(field.type()) + ">";
        return field.required() ? text : "[" + text + "]";
    }

    private static String bounds(ValueType.Range range) {
        if (range.min() == null) {
            return range.max() == null ? "number" : "up to " + range.max();
        }
        return range.max() == null ? "from " + range.min() : range.min() + " to " + range.max();
    }

    static <T> String join(Collection<T> items, Function<T, String> words, String separator) {
        return items.stream().map(words).collect(Collectors.joining(separator));
    }
}
