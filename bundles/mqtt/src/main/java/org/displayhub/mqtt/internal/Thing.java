package org.displayhub.mqtt.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.displayhub.api.Action;
import org.displayhub.api.Channel;
import org.displayhub.api.Value;
import org.displayhub.api.automation.Scene;

/**
 * A display, group, scene or the hub, as MQTT should show it now.
 *
 * @param device the keys of discovery's {@code device}, but for its identifiers
 * @param leaves every topic below its own that may hold a state
 * @param states by leaf, where one is known
 * @param complete whether its channels are final: a projector in standby may not tell its inputs
 */
record Thing(
        Key key,
        Map<String, String> device,
        List<Entity> entities,
        List<String> leaves,
        Map<String, String> states,
        boolean complete) {
    static final String AVAILABILITY = "availability";
    static final String ONLINE = "online";
    static final String OFFLINE = "offline";
    /** A scene's only channel. */
    static final String RUN = "run";

    static Thing hub(Key key) {
        return new Thing(key, Map.of(), List.of(), List.of(AVAILABILITY), Map.of(AVAILABILITY, ONLINE), true);
    }

    static Thing scene(Scene scene) {
        return new Thing(
                Key.scene(scene.id()),
                Map.of("name", scene.label().isBlank() ? scene.id() : scene.label(), "model", "Scene"),
                List.of(new Entity("button", RUN, "Run", false, true, Map.of())),
                List.of(AVAILABILITY),
                Map.of(AVAILABILITY, ONLINE),
                true);
    }

    static Thing of(
            Key key,
            Map<String, String> device,
            List<Channel> channels,
            Function<String, Optional<Value>> values,
            boolean online,
            boolean complete) {
        Map<String, String> states = new LinkedHashMap<>();
        List<String> leaves = new ArrayList<>();
        for (Channel channel : channels) {
            if (channel.can(Action.GET)) {
                leaves.add(channel.id());
                values.apply(channel.id()).ifPresent(value -> states.put(channel.id(), Json.payload(value)));
            }
        }
        leaves.add(AVAILABILITY);
        states.put(AVAILABILITY, online ? ONLINE : OFFLINE);
        List<Entity> entities = channels.stream()
                .flatMap(channel -> Entities.of(channel).stream())
                .toList();
        return new Thing(key, device, entities, leaves, states, complete);
    }
}
