package org.displayhub.driver.lg.internal.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.displayhub.api.Channel;

/** A loaded model file. It is immutable, and all displays of the model share it. */
public final class Model {
    private final String id;
    private final String label;
    private final List<Channel> channels;
    private final Map<String, Control> controls;
    private final Map<String, Control> properties;

    Model(String id, String label, List<Control> controls, Map<String, Control> properties) {
        this.id = id;
        this.label = label;
        this.channels = List.copyOf(controls.stream().map(Control::channel).toList());
        this.controls = controls.stream()
                .collect(Collectors.toUnmodifiableMap(
                        control -> control.channel().id(), control -> control));
        this.properties = Map.copyOf(properties);
    }

    public String id() {
        return id;
    }

    public String label() {
        return label;
    }

    /** Returns the channels in the order in which a restore applies them, always as the same list. */
    public List<Channel> channels() {
        return channels;
    }

    public Optional<Control> control(String channelId) {
        return Optional.ofNullable(controls.get(channelId));
    }

    /** Returns the controls whose readings are the display's properties, such as {@code serialNumber}, by name. */
    public Map<String, Control> properties() {
        return properties;
    }
}
