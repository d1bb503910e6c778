package org.displayhub.automation.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.displayhub.api.Action;
import org.displayhub.api.Channel;
import org.displayhub.api.Command;
import org.displayhub.api.Displays;
import org.displayhub.api.HubException;
import org.displayhub.api.Value;
import org.displayhub.api.ValueType;
import org.displayhub.api.automation.Scene;
import org.jspecify.annotations.Nullable;

/** Finds the displays that steps name. It remembers its answers, so that all steps of one run see the same groups. */
final class Targets {
    private final Displays displays;
    private final Map<String, List<String>> groups = new HashMap<>();
    private final Map<List<String>, Set<Channel>> risky = new HashMap<>();

    Targets(Displays displays) {
        this.displays = displays;
    }

    /** Returns a group's displays by id, or the one display, whether or not that exists. */
    List<String> of(Scene.Step step) {
        return step.scope() == Scene.Scope.DISPLAY
                ? List.of(step.target())
                : groups.computeIfAbsent(step.target(), displays::members);
    }

    /** Returns whether any of the step's displays is known to take it for destructive. */
    boolean isDestructive(Scene.Step step) {
        Command command = step.command();
        return command.action() != Action.GET
                && risky.computeIfAbsent(of(step), this::riskyChannels).stream()
                        .filter(channel -> channel.id().equals(command.channel()))
                        .anyMatch(channel -> channel.destructive() || isDestructive(channel.type(), command.value()));
    }

    private static boolean isDestructive(ValueType type, @Nullable Value value) {
        return value != null
                && type instanceof ValueType.Choice choice
                && choice.find(value.toString())
                        .filter(ValueType.Option::destructive)
                        .isPresent();
    }

    private Set<Channel> riskyChannels(List<String> ids) {
        return ids.stream()
                .flatMap(this::channels)
                .filter(channel -> channel.destructive()
                        || (channel.type() instanceof ValueType.Choice choice
                                && choice.options().stream().anyMatch(ValueType.Option::destructive)))
                .collect(Collectors.toSet());
    }

    private Stream<Channel> channels(String id) {
        try {
            return displays.channels(id).stream();
        } catch (HubException notThereYet) {
            return Stream.empty();
        }
    }
}
