package org.displayhub.core.internal.host;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.displayhub.api.DriverStatus;
import org.displayhub.api.HubEvent;
import org.displayhub.api.Setting;
import org.displayhub.api.Subscription;
import org.displayhub.api.Texts;
import org.displayhub.api.driver.DisplayDriver;
import org.displayhub.api.driver.DriverSpec;
import org.displayhub.core.internal.loop.Loop;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Version;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The installed versions of each driver, and which of them serves. */
public final class Drivers {
    private static final Logger LOG = LoggerFactory.getLogger(Drivers.class);
    private static final Duration LEAVE_LIMIT = Duration.ofSeconds(10);
    /** Sound before faulty, then the highest version, then the one installed last. */
    private static final Comparator<Installed> PREFERENCE = Comparator.<Installed, Boolean>comparing(
                    one -> one.fault.isEmpty())
            .thenComparing(one -> one.version)
            .thenComparing(one -> one.order);

    private final Services services;
    private final Consumer<String> changed;
    private final List<Installed> installed = new CopyOnWriteArrayList<>();
    private final AtomicInteger installs = new AtomicInteger();
    private final Map<String, Installed> serving = new HashMap<>();
    /** What each bundle last said of itself, which tells whose displays a broken successor leaves without a driver. */
    private final Map<String, DriverSpec> lastSpecs = new ConcurrentHashMap<>();

    private final Set<String> missed = new HashSet<>();
    private volatile boolean closed;

    /** Calls {@code changed} on core's loop with the id of a driver whose {@link #host} is now another. */
    public Drivers(Services services, Consumer<String> changed) {
        this.services = services;
        this.changed = changed;
    }

    /**
     * Installs a version, from any thread. Closing the result waits until changes in flight have their replies.
     *
     * @param origin the bundle's name, which tells whose version it is if the driver cannot say
     * @param driver null if it could not be activated
     */
    public Subscription install(String origin, Version version, @Nullable DisplayDriver driver) {
        Installed added = describe(origin, version, driver);
        installed.add(added);
        added.spec.problems().forEach(problem -> LOG.warn("Driver {}: {}", added.spec.id(), Texts.printable(problem)));
        services.core().execute(() -> {
            if (!added.usable) {
                announce(added, false, added.fault);
            }
            Optional.ofNullable(serving.get(added.spec.id())).ifPresent(Installed::giveWayIfItThrew);
            select(added.spec.id());
            explainAnew(added);
        });
        return () -> {
            if (installed.remove(added)) {
                CompletableFuture<?> gone = services.core().call(() -> {
                    select(added.spec.id());
                    explainAnew(added);
                    added.freeThread();
                    return added.stopped;
                });
                if (!closed) {
                    services.threads().await(gone, LEAVE_LIMIT);
                }
            }
        };
    }

    /** Returns the spec of the version that serves or is about to; safe on any thread. */
    public Optional<DriverSpec> spec(String id) {
        return best(id).map(one -> one.spec);
    }

    /** Describes every version; safe on any thread. */
    public List<DriverStatus> list(Function<DriverSpec, List<Setting>> options) {
        return installed.stream()
                .sorted(Comparator.<Installed, String>comparing(one -> one.spec.id())
                        .thenComparing(one -> one.version, Comparator.reverseOrder()))
                .map(one -> one.status(options.apply(one.spec)))
                .toList();
    }

    public Optional<DriverHost> host(String id) {
        return Optional.ofNullable(serving.get(id)).map(one -> one.host);
    }

    public String whyMissing(String id) {
        missed.add(id);
        String suspects = installed.stream()
                .filter(Installed::isNameless)
                .map(one -> "; bundle " + one.origin + " " + one.version + " " + one.fault)
                .collect(Collectors.joining());
        return versions(id)
                .max(PREFERENCE)
                .filter(one -> !one.usable)
                .map(one -> "driver " + id + " " + one.version + " " + one.fault)
                .orElse("driver " + Texts.quote(id) + " is not installed" + suspects);
    }

    /** Stops every driver, on core's loop. */
    public CompletableFuture<?> close() {
        closed = true;
        List<Installed> last = List.copyOf(serving.values());
        installed.clear();
        last.forEach(one -> select(one.spec.id()));
        return CompletableFuture.allOf(last.stream().map(one -> one.stopped).toArray(CompletableFuture<?>[]::new));
    }

    private Installed describe(String origin, Version version, @Nullable DisplayDriver driver) {
        String fault = "cannot be activated";
        try {
            if (driver != null) {
                DriverSpec spec = driver.spec();
                Stream.of(spec.id(), spec.label(), spec.timing()).forEach(Objects::requireNonNull);
                lastSpecs.put(origin, spec);
                return new Installed(origin, version, driver, spec, "");
            }
        } catch (Throwable e) {
            fault += ": " + Causes.ofBug(e);
        }
        DriverSpec guessed = lastSpecs.getOrDefault(origin, DriverSpec.of(origin, origin, 0));
        return new Installed(origin, version, null, guessed, fault);
    }

    /** A bundle that never told its id may be any of the missing drivers, so all their displays name it. */
    private void explainAnew(Installed one) {
        if (one.isNameless()) {
            List<String> ids = List.copyOf(missed);
            missed.clear();
            ids.forEach(this::select);
        }
    }

    private Stream<Installed> versions(String id) {
        return installed.stream().filter(one -> one.spec.id().equals(id));
    }

    private Optional<Installed> best(String id) {
        return versions(id).filter(one -> one.usable).max(PREFERENCE);
    }

    private void select(String id) {
        Installed old = serving.get(id);
        Installed next = best(id).orElse(null);
        if (next != null && next.equals(old)) {
            return;
        }
        serving.remove(id);
        if (old != null) {
            announce(old, false, !installed.contains(old) ? "was removed" : old.whyIdle());
        }
        if (next != null) {
            next.start();
            serving.put(id, next);
            announce(next, true, "");
        }
        changed.accept(id);
        if (old != null) {
            old.stop();
        }
    }

    private void announce(Installed one, boolean active, String why) {
        if (active || one.fault.isEmpty()) {
            LOG.info("Driver {} {} {}", one.spec.id(), one.version, active ? "serves" : why);
        } else {
            LOG.warn("Driver {} {} {}", one.spec.id(), one.version, why);
        }
        services.events().publish(new HubEvent.DriverChanged(one.spec.id(), one.version.toString(), active, why));
    }

    private final class Installed implements DriverHost.Watcher {
        private final int order = installs.incrementAndGet();
        private final String origin;
        private final Version version;
        private final @Nullable DisplayDriver driver;
        private final DriverSpec spec;
        private volatile String fault;
        private volatile boolean usable;
        private @Nullable String thrown;
        private @Nullable DriverHost host;
        private @Nullable Loop stuck;
        private CompletableFuture<?> stopped = CompletableFuture.completedFuture(null);

        Installed(String origin, Version version, @Nullable DisplayDriver driver, DriverSpec spec, String fault) {
            this.origin = origin;
            this.version = version;
            this.driver = driver;
            this.spec = spec;
            this.fault = fault;
            this.usable = driver != null;
        }

        void start() {
            host = new DriverHost(requireNonNull(driver), spec, version.toString(), services, this);
        }

        void stop() {
            stopped = requireNonNull(host).stop();
            host = null;
        }

        boolean isNameless() {
            return driver == null && spec.id().equals(origin);
        }

        /** A blocked thread would keep the bundle's classes for good. While installed, it would only block again. */
        void freeThread() {
            if (stuck != null && !installed.contains(this)) {
                stuck.interrupt();
            }
        }

        DriverStatus status(List<Setting> options) {
            boolean active = best(spec.id()).filter(this::equals).isPresent();
            return new DriverStatus(
                    spec.id(),
                    spec.label(),
                    version.toString(),
                    active,
                    active ? "" : whyIdle(),
                    spec.schemes(),
                    spec.models(),
                    options,
                    spec.problems());
        }

        String whyIdle() {
            String instead = best(spec.id())
                    .map(one -> "version " + one.version + " serves")
                    .orElse("no version serves");
            return fault.isEmpty() ? "stands by; " + instead : fault + "; " + instead;
        }

        @Override
        public void threw(String what) {
            thrown = what;
            giveWayIfItThrew();
        }

        /** An exception counts against a version only once there is a sound, older one to go back to. */
        void giveWayIfItThrew() {
            if (thrown != null
                    && versions(spec.id()).anyMatch(one -> one.fault.isEmpty() && PREFERENCE.compare(one, this) < 0)) {
                fault = "threw " + thrown;
                select(spec.id());
            }
        }

        @Override
        public void blocked(Loop thread) {
            stuck = thread;
            freeThread();
            fault = "blocked its thread for " + DriverHost.BLOCKED_SECONDS + " s";
            usable = false;
            select(spec.id());
        }

        @Override
        public void unblocked() {
            stuck = null;
            usable = true;
            select(spec.id());
        }
    }
}
