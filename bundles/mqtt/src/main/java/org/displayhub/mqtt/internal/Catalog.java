package org.displayhub.mqtt.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.displayhub.api.Channel;
import org.displayhub.api.Channels;
import org.displayhub.api.Display;
import org.displayhub.api.Displays;
import org.displayhub.api.HubException;
import org.displayhub.api.Power;
import org.displayhub.api.Status;
import org.displayhub.api.automation.Scene;
import org.displayhub.api.automation.Scenes;

/** What the hub has to offer. Any thread may ask. */
final class Catalog {
    private static final Map<String, String> DEVICE_KEYS = Map.of(
            "vendor", "manufacturer",
            "modelId", "model",
            "serialNumber", "serial_number",
            "firmwareVersion", "sw_version");

    private final Displays displays;
    private final Supplier<Optional<Scenes>> scenes;
    private final Settings settings;
    private final Key hub;
    private final Map<String, List<String>> groupsOf = new HashMap<>();
    private final Map<String, Set<String>> members = new HashMap<>();

    Catalog(Displays displays, Supplier<Optional<Scenes>> scenes, Settings settings, Key hub) {
        this.displays = displays;
        this.scenes = scenes;
        this.settings = settings;
        this.hub = hub;
    }

    /** Returns the key of everything, and learns the groups anew. */
    List<Key> survey() {
        List<Key> keys = new ArrayList<>(List.of(hub));
        Set<String> ids = new LinkedHashSet<>();
        ids.addAll(displays.ids());
        synchronized (this) {
            ids.addAll(groupsOf.keySet());
            ids.forEach(this::regroup);
            members.keySet().forEach(name -> keys.add(Key.group(name)));
        }
        keys.addAll(scenes());
        ids.forEach(id -> keys.add(Key.display(id)));
        return keys;
    }

    List<Key> scenes() {
        return scenes.get().stream()
                .flatMap(part -> part.list().stream())
                .map(scene -> Key.scene(scene.id()))
                .toList();
    }

    /** Notes a display's groups, and returns those that it was or is in. */
    synchronized Set<String> regroup(String id) {
        Set<String> touched = new HashSet<>(groups(id));
        for (String group : touched) {
            members.computeIfPresent(group, (name, ids) -> ids.remove(id) && ids.isEmpty() ? null : ids);
        }
        groupsOf.remove(id);
        displays.find(id).ifPresent(display -> {
            List<String> groups = Stream.concat(Stream.of(Displays.ALL), display.config().groups().stream())
                    .distinct()
                    .toList();
            groupsOf.put(id, groups);
            groups.forEach(group ->
                    members.computeIfAbsent(group, name -> new HashSet<>()).add(id));
            touched.addAll(groups);
        });
        return touched;
    }

    synchronized List<String> groups(String id) {
        return groupsOf.getOrDefault(id, List.of());
    }

    synchronized int size(String group) {
        return members.getOrDefault(group, Set.of()).size();
    }

    private synchronized List<String> members(String group) {
        return List.copyOf(members.getOrDefault(group, Set.of()));
    }

    /** Returns whether a thing's absence may only mean that its part is being upgraded. */
    boolean isHidden(Key key) {
        return key.kind() == Key.Kind.SCENE && scenes.get().isEmpty();
    }

    boolean has(Key key) {
        return switch (key.kind()) {
            case DISPLAY -> displays.find(key.name()).isPresent();
            case GROUP -> size(key.name()) > 0;
            case SCENE -> scenes.get().flatMap(part -> part.find(key.name())).isPresent();
            case HUB -> key.equals(hub);
        };
    }

    Optional<Thing> find(Key key) {
        return switch (key.kind()) {
            case DISPLAY -> displays.find(key.name()).map(this::display);
            case GROUP -> group(key);
            case SCENE ->
                scenes.get()
                        .flatMap(part -> part.find(key.name()))
                        .filter(Catalog::isHarmless)
                        .map(Thing::scene);
            case HUB -> Optional.of(key).filter(hub::equals).map(Thing::hub);
        };
    }

    /** Returns a display's channels, or none if it has just gone. */
    List<Channel> channels(String id) {
        try {
            return displays.channels(id);
        } catch (HubException gone) {
            return List.of();
        }
    }

    private Thing display(Display display) {
        Map<String, String> device =
                new TreeMap<>(Map.of("name", display.config().label()));
        DEVICE_KEYS.forEach((property, key) -> {
            String value = display.properties().getOrDefault(property, "");
            if (!value.isBlank()) {
                device.put(key, value);
            }
        });
        List<Channel> offered = channels(display.id()).stream()
                .filter(channel -> !channel.destructive() && !channel.id().equals(Thing.AVAILABILITY))
                .filter(channel -> settings.wants(display.id(), channel.id()))
                .toList();
        return Thing.of(
                Key.display(display.id()), device, offered, display::value, isOnline(display), isComplete(display));
    }

    private Optional<Thing> group(Key key) {
        List<String> ids = members(key.name());
        GroupView view = new GroupView();
        ids.forEach(id -> displays.find(id).ifPresent(member -> view.add(member, channels(id))));
        return ids.isEmpty() ? Optional.empty() : Optional.of(view.thing(key));
    }

    static boolean isHarmless(Scene scene) {
        return scene.steps().stream().noneMatch(step -> step.command().confirm());
    }

    static boolean isOnline(Display display) {
        return display.status().state() == Status.State.ONLINE;
    }

    static boolean isComplete(Display display) {
        return isOnline(display)
                && display.value(Channels.POWER.id())
                        .map(Power.ON.value()::equals)
                        .orElse(true);
    }
}
