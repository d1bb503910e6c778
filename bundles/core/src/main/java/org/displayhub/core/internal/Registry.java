package org.displayhub.core.internal;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Consumer;
import java.util.function.Function;
import org.displayhub.api.DisplayConfig;
import org.displayhub.api.Displays;
import org.displayhub.api.HubEvent;
import org.displayhub.api.HubException;
import org.displayhub.api.Texts;
import org.displayhub.api.spi.DisplayStore;
import org.displayhub.core.internal.config.Definition;
import org.displayhub.core.internal.config.FactoryConfig;
import org.displayhub.core.internal.host.Services;
import org.displayhub.core.internal.link.Unit;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Which displays there are: those in the store, and over them those from configuration files. Thread-safe. */
final class Registry {
    private static final Logger LOG = LoggerFactory.getLogger(Registry.class);

    private final DisplayStore store;
    private final Services services;
    private final Function<Definition, Unit> newUnit;
    private final Map<String, Unit> units = new ConcurrentSkipListMap<>();
    private final Map<String, DisplayConfig> stored = new HashMap<>();
    private final Map<String, String> idByPid = new HashMap<>();
    /** By id, and then by PID in the order of arrival. */
    private final Map<String, Map<String, Definition>> configured = new HashMap<>();

    private volatile @Nullable String problem;
    private volatile boolean closed;

    Registry(DisplayStore store, Services services, Function<Definition, Unit> newUnit) {
        this.store = store;
        this.services = services;
        this.newUnit = newUnit;
    }

    synchronized void load() {
        try {
            store.load().forEach(config -> stored.put(config.id(), config));
        } catch (HubException e) {
            problem = e.getMessage();
            LOG.error("Stored displays are not available: {}", problem);
        }
        stored.keySet().forEach(this::refresh);
    }

    Optional<String> problem() {
        return Optional.ofNullable(problem);
    }

    Collection<Unit> units() {
        return units.values();
    }

    List<Unit> members(String group) {
        return group.equals(Displays.ALL)
                ? Unit.withoutRepeats(List.copyOf(units()))
                : units().stream()
                        .filter(unit ->
                                unit.state().definition().config().groups().contains(group))
                        .toList();
    }

    Optional<Unit> find(String id) {
        return Optional.ofNullable(units.get(id));
    }

    Unit get(String id) {
        return find(id).orElseThrow(() ->
                new HubException(HubException.Reason.NOT_FOUND, "there is no display " + Texts.quote(id)));
    }

    /** Stores checked displays, all or none, and returns how many of them are new. */
    synchronized int put(List<DisplayConfig> configs) {
        Map<String, DisplayConfig> whole = new LinkedHashMap<>();
        for (DisplayConfig config : configs) {
            requireWritable(config.id());
            if (whole.put(config.id(), withPassword(config)) != null) {
                throw HubException.invalid("id", Texts.quote(config.id()) + " is given twice");
            }
        }
        store.save(List.copyOf(whole.values()));
        int before = stored.size();
        stored.putAll(whole);
        whole.keySet().forEach(this::refresh);
        return stored.size() - before;
    }

    /** Checks and stores a display unless its id is in use, and returns whether it did. */
    synchronized boolean add(DisplayConfig config, Consumer<DisplayConfig> check) {
        if (units.containsKey(config.id())) {
            return false;
        }
        check.accept(config);
        return put(List.of(config)) == 1;
    }

    private DisplayConfig withPassword(DisplayConfig config) {
        DisplayConfig old = stored.get(config.id());
        return config.password() != null ? config : config.withPassword(old == null ? "" : old.password());
    }

    synchronized void remove(String id) {
        requireWritable(id);
        get(id);
        store.delete(id);
        stored.remove(id);
        refresh(id);
    }

    /** Sets or, given null, drops the display of one factory configuration. */
    synchronized void configure(String pid, @Nullable Definition definition) {
        String id = definition == null ? null : definition.config().id();
        String old = id == null ? idByPid.remove(pid) : idByPid.put(pid, id);
        if (old != null && !old.equals(id)) {
            configured.computeIfPresent(old, (key, byPid) -> {
                byPid.remove(pid);
                return byPid.isEmpty() ? null : byPid;
            });
            refresh(old);
        }
        if (id != null) {
            configured.computeIfAbsent(id, key -> new LinkedHashMap<>()).put(pid, definition);
            if (old == null && units.containsKey(id)) {
                LOG.warn(
                        "Display {} is defined twice; a configuration file wins over the store, and the first file over a later",
                        id);
            }
            refresh(id);
        }
    }

    synchronized void close() {
        closed = true;
    }

    synchronized void requireWritable(String id) {
        if (configured(id).isPresent()) {
            throw new HubException(
                    HubException.Reason.CONFLICT,
                    "display " + id + " comes from etc/" + FactoryConfig.PID + "-" + id + ".cfg; change it there");
        }
        String why = closed ? "the hub is stopping" : problem;
        if (why != null) {
            throw new HubException(HubException.Reason.UNAVAILABLE, why);
        }
    }

    private Optional<Definition> configured(String id) {
        return configured.getOrDefault(id, Map.of()).values().stream().findFirst();
    }

    private void refresh(String id) {
        Definition next = configured(id)
                .or(() -> Optional.ofNullable(stored.get(id)).map(Definition::stored))
                .orElse(null);
        Unit unit = units.get(id);
        if (closed) {
            return;
        } else if (unit == null && next != null) {
            Unit added = newUnit.apply(next);
            units.put(id, added);
            services.core().execute(() -> {
                services.events().publish(new HubEvent.DisplayChanged(id, HubEvent.Change.ADDED));
                added.apply();
            });
        } else if (unit != null && next == null) {
            units.remove(id);
            services.core().execute(() -> {
                unit.stop("the display was removed", false);
                services.events().publish(new HubEvent.DisplayChanged(id, HubEvent.Change.REMOVED));
            });
        } else if (unit != null && next != null && !next.equals(unit.state().definition())) {
            unit.state().define(next);
            services.core().execute(unit::apply);
        }
    }
}
