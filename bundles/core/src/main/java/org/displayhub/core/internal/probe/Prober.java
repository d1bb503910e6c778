package org.displayhub.core.internal.probe;

import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Function;
import org.displayhub.api.Address;
import org.displayhub.api.DisplayConfig;
import org.displayhub.api.DriverStatus;
import org.displayhub.api.Status;
import org.displayhub.api.driver.DiscoveringDriver;
import org.displayhub.api.driver.Finding;
import org.displayhub.api.spi.Probes;
import org.displayhub.core.internal.config.ConfigCheck;
import org.displayhub.core.internal.host.DriverHost;
import org.displayhub.core.internal.host.Drivers;
import org.displayhub.core.internal.host.Services;
import org.displayhub.core.internal.link.Links;
import org.displayhub.core.internal.loop.Loop;

/** Takes probes from any thread to core's loop, and keeps them going while drivers come and go. */
public final class Prober implements Probes {
    private static final long SWAP_PATIENCE_MS = 5000;
    private static final Status STOPPING = Status.unreachable("the hub is stopping");

    private final Services services;
    private final Drivers drivers;
    private final Links links;
    private final Function<String, Optional<DisplayConfig>> displays;

    /** For each future that is not complete, what ends it if the hub stops. */
    private final Set<Runnable> owed = ConcurrentHashMap.newKeySet();

    private volatile boolean closed;

    // These belong to core's loop.
    private final Set<Visit<?>> visits = new LinkedHashSet<>();
    private final Map<String, Loop.Timer> awaitedDrivers = new HashMap<>();

    /** Takes {@code displays} to find a display, with its password, by its id. */
    public Prober(Services services, Drivers drivers, Links links, Function<String, Optional<DisplayConfig>> displays) {
        this.services = services;
        this.drivers = drivers;
        this.links = links;
        this.displays = displays;
    }

    @Override
    public CompletableFuture<List<Ability>> abilities() {
        return onCore(List.of(), answer -> {
            List<DriverHost> hosts = drivers.list(spec -> List.of()).stream()
                    .map(DriverStatus::id)
                    .distinct()
                    .flatMap(id -> drivers.host(id).stream())
                    .toList();
            List<Optional<Ability>> heard = new ArrayList<>();
            Runnable check = () -> {
                if (heard.size() == hosts.size()) {
                    answer.accept(heard.stream()
                            .flatMap(Optional::stream)
                            .sorted(Comparator.comparing(Ability::driver))
                            .toList());
                }
            };
            check.run();
            for (DriverHost host : hosts) {
                ask(host, driver -> Optional.of(new Ability(host.spec(), driver.search())), ability -> {
                    heard.add(ability);
                    check.run();
                });
            }
        });
    }

    @Override
    public CompletableFuture<Result> probe(String driver, Address address, Duration timeout) {
        return run(new Recognition(driver, address, timeout, false, finding -> {}), Runnable::run);
    }

    @Override
    public CompletableFuture<Result> probeLine(
            String driver, Address address, Duration timeout, Consumer<Finding> progress) {
        Sequence news = new Sequence(services.threads().callbacks());
        Consumer<Finding> tell = finding -> news.execute(() -> progress.accept(finding));
        return run(new Recognition(driver, address, timeout, true, tell), news);
    }

    @Override
    public CompletableFuture<Optional<String>> modelOf(String driver, Map<String, String> properties) {
        Map<String, String> copy = Map.copyOf(properties);
        List<String> models = drivers.spec(driver).map(spec -> spec.models()).orElse(List.of());
        return ask(driver, serving -> serving.modelOf(copy).filter(models::contains));
    }

    @Override
    public CompletableFuture<Optional<Map<String, String>>> announced(String driver, byte[] datagram) {
        byte[] copy = datagram.clone();
        return ask(driver, serving -> serving.announced(copy).map(Prober::cleaned));
    }

    @Override
    public CompletableFuture<Trial> test(DisplayConfig config) {
        ConfigCheck.alone(config);
        drivers.spec(config.driver()).ifPresent(spec -> ConfigCheck.against(config, spec));
        String stored = displays.apply(config.id())
                .filter(old ->
                        old.driver().equals(config.driver()) && old.address().equals(config.address()))
                .map(DisplayConfig::password)
                .orElse("");
        return run(new Rehearsal(config.withPassword(requireNonNullElse(config.password(), stored))), Runnable::run);
    }

    /** Moves the driver's visits to the version that now serves. Call it on core's loop. */
    public void driverChanged(String driver) {
        Optional.ofNullable(awaitedDrivers.remove(driver)).ifPresent(Loop.Timer::cancel);
        if (drivers.host(driver).isEmpty()) {
            awaitedDrivers.put(driver, services.core().after(SWAP_PATIENCE_MS, () -> {
                awaitedDrivers.remove(driver);
                placeAll(driver);
            }));
        }
        placeAll(driver);
    }

    /** Ends all that is under way, and all that comes later. */
    public void close() {
        closed = true;
        List.copyOf(owed).forEach(Runnable::run);
        services.core().execute(() -> List.copyOf(visits).forEach(visit -> visit.fail(STOPPING)));
    }

    private void placeAll(String driver) {
        List.copyOf(visits).stream()
                .filter(visit -> visit.driver().equals(driver))
                .forEach(this::place);
    }

    private void place(Visit<?> visit) {
        Optional<DriverHost> host = drivers.host(visit.driver());
        if (host.isPresent()) {
            visit.attach(host.get());
        } else if (awaitedDrivers.containsKey(visit.driver())) {
            visit.detach();
        } else {
            visit.fail(Status.driverMissing(drivers.whyMissing(visit.driver())));
        }
    }

    /** Runs an errand; its result passes through {@code order}, and so comes after what went there before. */
    private <R> CompletableFuture<R> run(Errand<R> errand, Executor order) {
        CompletableFuture<R> future = promise(errand.failed(STOPPING));
        services.core().execute(() -> {
            if (future.isDone()) {
                return;
            } else if (visits.size() >= MAX_AT_ONCE) {
                deliver(future, errand.failed(Status.unreachable(MAX_AT_ONCE + " probes are already under way")));
                return;
            }
            Visit<R> visit = new Visit<>(errand, services, links, (ended, result) -> {
                visits.remove(ended);
                order.execute(() -> deliver(future, result));
            });
            visits.add(visit);
            var unused = future.exceptionally(cancelled -> {
                services.core().execute(() -> visit.fail(STOPPING));
                return null;
            });
            place(visit);
        });
        return future;
    }

    private <T> CompletableFuture<Optional<T>> ask(String driver, Function<DiscoveringDriver, Optional<T>> question) {
        return onCore(
                Optional.empty(),
                answer -> drivers.host(driver)
                        .ifPresentOrElse(host -> ask(host, question, answer), () -> answer.accept(Optional.empty())));
    }

    private static <T> void ask(
            DriverHost host, Function<DiscoveringDriver, Optional<T>> question, Consumer<Optional<T>> answer) {
        host.ask(driver -> driver instanceof DiscoveringDriver able ? question.apply(able) : Optional.empty(), answer);
    }

    /** Starts work on core's loop, and hands it what takes its answer. */
    private <T> CompletableFuture<T> onCore(T ifStopped, Consumer<Consumer<T>> work) {
        CompletableFuture<T> future = promise(ifStopped);
        services.core().execute(() -> work.accept(answer -> deliver(future, answer)));
        return future;
    }

    private <T> CompletableFuture<T> promise(T ifStopped) {
        CompletableFuture<T> future = new CompletableFuture<>();
        Runnable stop = () -> deliver(future, ifStopped);
        owed.add(stop);
        var unused = future.whenComplete((answer, cancelled) -> owed.remove(stop));
        if (closed) {
            future.complete(ifStopped);
        }
        return future;
    }

    private <T> void deliver(CompletableFuture<T> future, T answer) {
        services.threads().callbacks().execute(() -> future.complete(answer));
    }

    /** What a datagram claims is bounded and printable, as a finding's properties are. */
    private static Map<String, String> cleaned(Map<String, String> properties) {
        return new Finding("", Map.of(), properties, false, 0).properties();
    }
}
