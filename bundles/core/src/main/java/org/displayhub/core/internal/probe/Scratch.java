package org.displayhub.core.internal.probe;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.displayhub.api.Channel;
import org.displayhub.api.Display;
import org.displayhub.api.DisplayConfig;
import org.displayhub.api.Reading;
import org.displayhub.api.Status;
import org.displayhub.api.Traffic;
import org.displayhub.api.Value;
import org.displayhub.core.internal.host.Session;
import org.displayhub.core.internal.loop.Feed;
import org.displayhub.core.internal.loop.Threads;

/** Stands in for a display during a visit: it keeps what the driver says, and tells nobody. */
final class Scratch implements Session.Owner {
    private final DisplayConfig config;
    private final Threads threads;
    private final Feed<Traffic> trace;
    private final Map<String, String> properties = new ConcurrentHashMap<>();
    private final Map<String, Reading> state = new ConcurrentHashMap<>();

    Scratch(DisplayConfig config, Threads threads) {
        this.config = config;
        this.threads = threads;
        this.trace = new Feed<>(threads);
    }

    @Override
    public Display snapshot() {
        boolean hasPassword = config.password() != null && !config.password().isEmpty();
        return new Display(
                config.withPassword(null), Display.Source.STORE, hasPassword, Status.UNKNOWN, properties, state);
    }

    @Override
    public Feed<Traffic> trace() {
        return trace;
    }

    @Override
    public void reported(String channel, Value value) {
        Instant now = threads.wallTime();
        state.put(channel, new Reading(value, now, false));
    }

    @Override
    public void learned(String property, String value) {
        if (value.isEmpty()) {
            properties.remove(property);
        } else {
            properties.put(property, value);
        }
    }

    @Override
    public void declared(List<Channel> channels) {}

    @Override
    public void recheck(String channel) {}

    @Override
    public void standsForNeighbours() {}
}
