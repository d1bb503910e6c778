package org.displayhub.mqtt.internal;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.displayhub.api.Action;
import org.displayhub.api.Channel;
import org.displayhub.api.Channels;
import org.displayhub.api.Display;
import org.displayhub.api.Displays;
import org.displayhub.api.Power;
import org.displayhub.api.Value;
import org.displayhub.api.ValueType;

/** Sums up the members of a group as one thing, with the channels that suit any mix of brands. */
final class GroupView {
    private static final List<Channel> SHARED =
            List.of(Channels.POWER, Channels.INPUT, Channels.VIDEO_MUTE, Channels.AUDIO_MUTE, Channels.FREEZE);
    private static final Set<String> IDS = SHARED.stream().map(Channel::id).collect(Collectors.toSet());
    private static final List<Value> POWER_RANK = Stream.of(Power.ON, Power.WARMING, Power.COOLING, Power.OFF)
            .map(Power::value)
            .toList();
    private static final Value MIXED = Value.of("mixed");
    private static final int MAX_INPUTS = 200;

    private final Map<String, Set<Value>> values = new HashMap<>();
    private final Set<String> inputs = new TreeSet<>();
    private boolean online;
    private boolean complete = true;

    void add(Display member, List<Channel> channels) {
        boolean reachable = Catalog.isOnline(member);
        online |= reachable;
        complete &= Catalog.isComplete(member);
        for (Channel channel : channels) {
            if (IDS.contains(channel.id()) && channel.can(Action.SET) && !channel.destructive()) {
                Set<Value> seen = values.computeIfAbsent(channel.id(), id -> new HashSet<>());
                Optional<Value> value = member.value(channel.id()).filter(known -> reachable);
                if (channel.id().equals(Channels.INPUT.id()) && channel.type() instanceof ValueType.Choice choice) {
                    value = addInputs(choice, value);
                }
                value.ifPresent(seen::add);
            }
        }
    }

    /** Returns the label of the current input, since ids differ from brand to brand. */
    private Optional<Value> addInputs(ValueType.Choice choice, Optional<Value> current) {
        choice.options().stream().filter(option -> !option.destructive()).forEach(option -> inputs.add(option.label()));
        return current.map(id -> choice.find(id.toString())
                .map(option -> Value.of(option.label()))
                .orElse(id));
    }

    Thing thing(Key key) {
        ValueType input = ValueType.Choice.of(inputs.stream().limit(MAX_INPUTS).toArray(String[]::new));
        List<Channel> channels = SHARED.stream()
                .filter(channel -> values.containsKey(channel.id()))
                .map(channel -> channel.equals(Channels.INPUT) ? channel.withType(input) : channel)
                .toList();
        String name = key.name().equals(Displays.ALL) ? "All displays" : key.name();
        return Thing.of(key, Map.of("name", name, "model", "Group"), channels, this::value, online, complete);
    }

    /** As in Home Assistant's own groups, a switch is on if it is for any member. */
    private Optional<Value> value(String channel) {
        Set<Value> seen = values.getOrDefault(channel, Set.of());
        if (seen.size() <= 1) {
            return seen.stream().findFirst();
        } else if (channel.equals(Channels.POWER.id())) {
            return POWER_RANK.stream().filter(seen::contains).findFirst();
        }
        return Optional.of(channel.equals(Channels.INPUT.id()) ? MIXED : Value.of(true));
    }
}
