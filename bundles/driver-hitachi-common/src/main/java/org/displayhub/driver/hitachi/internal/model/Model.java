package org.displayhub.driver.hitachi.internal.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.displayhub.api.Channel;

/** A loaded model file. It is immutable, and all displays of the model share it. */
public final class Model {
    private final String id;
    private final String label;
    private final List<Control> controls;
    private final List<Channel> channels;
    private final Map<String, Control> byChannel;

    public Model(String id, String label, List<Control> controls) {
        this.id = id;
        this.label = label;
        this.controls = List.copyOf(controls);
        this.channels = List.copyOf(controls.stream().map(Control::channel).toList());
        this.byChannel = controls.stream()
                .collect(Collectors.toUnmodifiableMap(
                        control -> control.channel().id(), control -> control));
    }

    public String id() {
        return id;
    }

    public String label() {
        return label;
    }

    /** Returns the controls, in the order in which a restore applies them. */
    public List<Control> controls() {
        return controls;
    }

    /** Returns the channels of {@link #controls}, always as the same list. */
    public List<Channel> channels() {
        return channels;
    }

    public Optional<Control> control(String channelId) {
        return Optional.ofNullable(byChannel.get(channelId));
    }
}
