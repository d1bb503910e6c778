package org.displayhub.core.internal.state;

import static java.util.Objects.requireNonNullElse;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.displayhub.api.Channel;
import org.displayhub.api.Display;
import org.displayhub.api.DisplayConfig;
import org.displayhub.api.HubEvent;
import org.displayhub.api.Reading;
import org.displayhub.api.Status;
import org.displayhub.api.Value;
import org.displayhub.core.internal.config.Definition;
import org.displayhub.core.internal.host.Services;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** What users see of a display. Any thread may read it; each change is published as an event. */
public final class DisplayState {
    private static final Logger LOG = LoggerFactory.getLogger(DisplayState.class);

    private final Services services;
    private final Map<String, String> properties = new TreeMap<>();
    private final Map<String, Reading> readings = new LinkedHashMap<>();
    private Definition definition;
    private Status status = Status.UNKNOWN;
    private List<Channel> channels = List.of();

    public DisplayState(Definition definition, Services services) {
        this.definition = definition;
        this.services = services;
    }

    public synchronized Display snapshot() {
        DisplayConfig config = definition.config();
        boolean hasPassword = !requireNonNullElse(config.password(), "").isEmpty();
        return new Display(config.withPassword(null), definition.source(), hasPassword, status, properties, readings);
    }

    public synchronized Definition definition() {
        return definition;
    }

    public String id() {
        return definition().config().id();
    }

    public synchronized Status status() {
        return status;
    }

    public synchronized List<Channel> channels() {
        return channels;
    }

    public Optional<Channel> channel(String id) {
        for (Channel channel : channels()) {
            if (channel.id().equals(id)) {
                return Optional.of(channel);
            }
        }
        return Optional.empty();
    }

    public synchronized void define(Definition next) {
        definition = next;
        updated();
    }

    synchronized void show(Status next) {
        if (next.equals(status)) {
            return;
        }
        // The message alone may change with each attempt, which is not worth a line.
        if (next.state() != status.state() || next.detail() != status.detail()) {
            log(next);
        }
        status = next;
        services.events().publish(new HubEvent.StatusChanged(id(), next));
        if (next.state() != Status.State.ONLINE) {
            markStale(channel -> true);
        }
    }

    synchronized void declare(List<Channel> next) {
        if (!next.equals(channels)) {
            channels = next;
            readings.keySet().removeIf(id -> channel(id).isEmpty());
            updated();
        }
    }

    public synchronized void learn(String property, String value) {
        String old = value.isEmpty() ? properties.remove(property) : properties.put(property, value);
        if (!value.equals(requireNonNullElse(old, ""))) {
            updated();
        }
    }

    synchronized void record(String channel, Value value) {
        Reading old = readings.get(channel);
        boolean same = old != null && old.value().equals(value);
        // Keeping the old object spares the collector a copy for each poll.
        Reading reading = new Reading(
                old != null && same ? old.value() : value, services.threads().wallTime(), false);
        readings.put(channel, reading);
        if (old == null || old.stale() || !same) {
            services.events().publish(new HubEvent.StateChanged(id(), channel, reading));
        }
    }

    synchronized void markStale(Predicate<String> which) {
        readings.replaceAll((channel, old) -> {
            if (old.stale() || !which.test(channel)) {
                return old;
            }
            Reading stale = new Reading(old.value(), old.updated(), true);
            services.events().publish(new HubEvent.StateChanged(id(), channel, stale));
            return stale;
        });
    }

    synchronized void forget() {
        readings.clear();
        properties.clear();
        channels = List.of();
    }

    private void updated() {
        services.events().publish(new HubEvent.DisplayChanged(id(), HubEvent.Change.UPDATED));
    }

    private void log(Status next) {
        if (next.state() == Status.State.OFFLINE) {
            LOG.warn("Display {} is offline: {}", id(), next.message());
        } else if (next.state() == Status.State.ONLINE && status.state() == Status.State.OFFLINE) {
            LOG.info("Display {} is online", id());
        }
    }
}
