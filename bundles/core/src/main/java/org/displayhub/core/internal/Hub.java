package org.displayhub.core.internal;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.displayhub.api.Action;
import org.displayhub.api.Channel;
import org.displayhub.api.Command;
import org.displayhub.api.Display;
import org.displayhub.api.DisplayConfig;
import org.displayhub.api.Displays;
import org.displayhub.api.DriverStatus;
import org.displayhub.api.HubEvent;
import org.displayhub.api.HubException;
import org.displayhub.api.Outcome;
import org.displayhub.api.Submission;
import org.displayhub.api.Subscription;
import org.displayhub.api.Texts;
import org.displayhub.api.Traffic;
import org.displayhub.api.driver.DisplayDriver;
import org.displayhub.api.spi.DisplayStore;
import org.displayhub.api.spi.Events;
import org.displayhub.api.spi.Probes;
import org.displayhub.api.spi.Transport;
import org.displayhub.core.internal.command.Ledger;
import org.displayhub.core.internal.command.Room;
import org.displayhub.core.internal.command.Vetted;
import org.displayhub.core.internal.config.ConfigCheck;
import org.displayhub.core.internal.config.Definition;
import org.displayhub.core.internal.host.Drivers;
import org.displayhub.core.internal.host.Services;
import org.displayhub.core.internal.link.Links;
import org.displayhub.core.internal.link.Unit;
import org.displayhub.core.internal.loop.Feed;
import org.displayhub.core.internal.loop.Threads;
import org.displayhub.core.internal.probe.Prober;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Version;

/** The hub, free of OSGi. Callers' threads hand everything that concerns a device to core's one loop. */
public final class Hub implements Displays, Events, AutoCloseable {
    private static final Duration OPEN_LIMIT = Duration.ofSeconds(2);
    private static final Duration STOP_LIMIT = Duration.ofSeconds(6);
    private static final String STOPPING = "the hub is stopping";

    private final Services services;
    private final Drivers drivers;
    private final Room room = new Room();
    private final Ledger ledger;
    private final Registry registry;
    private final Prober prober;
    private volatile boolean closed;

    public Hub(Threads threads, Transport transport, DisplayStore store) {
        services = new Services(threads, threads.loop("core"), transport, new Feed<>(threads));
        drivers = new Drivers(services, this::driverChanged);
        ledger = new Ledger(services, room);
        Links links = new Links(services.core());
        registry = new Registry(store, services, definition -> new Unit(definition, services, drivers, links, ledger));
        prober = new Prober(
                services,
                drivers,
                links,
                id -> registry.find(id).map(unit -> unit.state().definition().config()));
    }

    /** Loads the stored displays. Install the drivers that are there first, so that none is shown as missing. */
    public void start() {
        registry.load();
    }

    /** See {@link Drivers#install}. */
    public Subscription install(String origin, Version version, @Nullable DisplayDriver driver) {
        return drivers.install(origin, version, driver);
    }

    public Probes probes() {
        return prober;
    }

    /** Sets or, given null, drops the display of one factory configuration. */
    public void configure(String pid, @Nullable Definition definition) {
        registry.configure(pid, definition);
    }

    @Override
    public List<Display> list() {
        return registry.units().stream().map(Unit::snapshot).toList();
    }

    @Override
    public List<String> ids() {
        return registry.units().stream().map(unit -> unit.state().id()).toList();
    }

    @Override
    public Optional<Display> find(String id) {
        return registry.find(id).map(Unit::snapshot);
    }

    @Override
    public List<Channel> channels(String id) {
        return registry.get(id).state().channels();
    }

    @Override
    public boolean put(DisplayConfig config) {
        check(config);
        boolean added = registry.put(List.of(config)) == 1;
        awaitChannels(config.id());
        return added;
    }

    @Override
    public boolean add(DisplayConfig config) {
        boolean added = registry.add(config, this::check);
        awaitChannels(config.id());
        return added;
    }

    /** The caller's next question is likely to be about them. */
    private void awaitChannels(String id) {
        registry.find(id).ifPresent(unit -> await(unit::settled, OPEN_LIMIT));
    }

    @Override
    public void check(DisplayConfig config) {
        ConfigCheck.alone(config);
        drivers.spec(config.driver()).ifPresent(spec -> ConfigCheck.against(config, spec));
        registry.requireWritable(config.id());
    }

    @Override
    public void putAll(List<DisplayConfig> configs) {
        configs.forEach(this::check);
        registry.put(configs);
    }

    @Override
    public void remove(String id) {
        registry.remove(id);
    }

    @Override
    public Submission send(String id, Command command) {
        return submit(registry.get(id), Vetted.of(command), false);
    }

    @Override
    public List<String> members(String group) {
        return registry.members(group).stream().map(unit -> unit.state().id()).toList();
    }

    @Override
    public List<Submission> sendToGroup(String group, Command command) {
        List<Unit> members = registry.members(group);
        if (members.isEmpty() && !group.equals(ALL)) {
            throw new HubException(HubException.Reason.NOT_FOUND, "no display is in group " + Texts.quote(group));
        }
        Vetted vetted = Vetted.of(command);
        int size = members.size();
        room.takeForGroup(group, size);
        List<Submission> sent =
                members.stream().map(unit -> submit(unit, vetted, false)).toList();
        var unused = CompletableFuture.allOf(sent.stream()
                        .map(submission -> submission.result().toCompletableFuture())
                        .toArray(CompletableFuture<?>[]::new))
                .thenRun(() -> room.freeForGroup(group, size));
        return sent;
    }

    @Override
    public Submission sendRaw(String id, String request, String origin) {
        Command raw = Command.of("raw", Action.EXECUTE).withValue(request).by(origin);
        return submit(registry.get(id), Vetted.of(raw), true);
    }

    @Override
    public Optional<Submission> command(String commandId) {
        return ledger.find(commandId);
    }

    @Override
    public List<DriverStatus> drivers() {
        return drivers.list(ConfigCheck::options);
    }

    @Override
    public Subscription subscribe(Consumer<HubEvent> listener) {
        return services.events().subscribe(listener);
    }

    @Override
    public void publish(HubEvent event) {
        services.events().publish(event);
    }

    @Override
    public Subscription trace(String id, Consumer<Traffic> listener) {
        return registry.get(id).trace().subscribe(listener);
    }

    @Override
    public Optional<String> problem() {
        return closed ? Optional.of(STOPPING) : registry.problem();
    }

    /**
     * Gives each waiting command its outcome, lets changes in flight finish, closes connections in order, and lets the
     * listeners hear of it.
     */
    @Override
    public void close() {
        synchronized (this) {
            if (closed) {
                return;
            }
            closed = true;
        }
        registry.close();
        prober.close();
        await(
                () -> {
                    registry.units().forEach(unit -> unit.stop(STOPPING, false));
                    return drivers.close();
                },
                STOP_LIMIT);
        await(
                () -> {
                    registry.units().forEach(unit -> unit.stop(STOPPING, true));
                    return CompletableFuture.completedFuture(null);
                },
                STOP_LIMIT);
        services.core().close();
        services.threads().await(services.events().heard(), STOP_LIMIT);
        services.events().close();
        services.threads().close();
    }

    private Submission submit(Unit unit, Vetted command, boolean raw) {
        return ledger.admit(unit.state().id(), command, raw, entry -> queue(unit, entry));
    }

    /** Under the lock, so that no command reaches the loop after its last task. */
    private synchronized void queue(Unit unit, Ledger.Entry entry) {
        if (closed) {
            ledger.end(entry, Outcome.EXPIRED, null, STOPPING);
        } else {
            services.core().execute(() -> unit.submit(entry));
        }
    }

    private void driverChanged(String driver) {
        registry.units().forEach(unit -> unit.driverChanged(driver));
        prober.driverChanged(driver);
    }

    /** Starts something on core's loop, and waits for its end. */
    private void await(Supplier<CompletableFuture<?>> work, Duration limit) {
        services.threads().await(services.core().call(work), limit);
    }
}
