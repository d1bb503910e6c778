package org.displayhub.core.internal.host;

import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.displayhub.api.HubException;
import org.displayhub.api.Status;
import org.displayhub.api.driver.Device;
import org.displayhub.api.driver.DeviceContext;
import org.displayhub.api.driver.DisplayDriver;
import org.displayhub.api.driver.DriverSpec;
import org.displayhub.core.internal.loop.Loop;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A serving version of a driver, with the thread that it runs on. Its public methods are for core's loop. */
public final class DriverHost {
    static final int BLOCKED_SECONDS = 10;
    private static final Logger LOG = LoggerFactory.getLogger(DriverHost.class);

    private final DisplayDriver driver;
    private final DriverSpec spec;
    private final String name;
    private final Services services;
    private final Watcher watcher;
    private final Loop loop;
    private final Notices notices;
    private final Chains chains = new Chains();
    private final Map<String, Wire> wires = new ConcurrentHashMap<>();
    private final Set<String> loggedBugs = new HashSet<>();
    private final CompletableFuture<Void> stopped = new CompletableFuture<>();
    private final AtomicInteger unansweredPings = new AtomicInteger();
    private volatile boolean abandoned;

    // These belong to core's loop.
    private final Set<String> heldLinks = new HashSet<>();
    private final Set<Promise<?>> owed = new HashSet<>();
    private Loop.Timer watchdog = Loop.Timer.NONE;
    private boolean stopping;

    /** Hears on core's loop how the driver behaves. */
    interface Watcher {
        void threw(String what);

        void blocked(Loop thread);

        void unblocked();
    }

    DriverHost(DisplayDriver driver, DriverSpec spec, String version, Services services, Watcher watcher) {
        this.driver = driver;
        this.spec = spec;
        this.name = "driver " + spec.id() + " " + version;
        this.services = services;
        this.watcher = watcher;
        this.loop = services.threads().loop("driver-" + spec.id());
        this.notices = new Notices(services.transport(), loop);
        watch();
    }

    public DriverSpec spec() {
        return spec;
    }

    /** Has the driver open a display; {@code then} gets the status to show if it would not. */
    public Session open(Session.Setup setup, Session.Owner owner, BiConsumer<Session, Optional<Status>> then) {
        return open(new Session(this, setup, owner, false), DisplayDriver::open, then);
    }

    /** As {@link #open}, for what is no display: it has no neighbours, and no exception of it counts against the driver. */
    public Session visit(
            Session.Setup setup,
            Session.Owner owner,
            BiFunction<DisplayDriver, DeviceContext, Device> opener,
            BiConsumer<Session, Optional<Status>> then) {
        return open(new Session(this, setup, owner, true), opener, then);
    }

    /** Asks the driver something on its thread; {@code then} gets nothing if it throws or blocks. */
    public <T> void ask(Function<DisplayDriver, Optional<T>> question, Consumer<Optional<T>> then) {
        Promise<Optional<T>> answer = new Promise<>(then, Optional.empty());
        loop.execute(() -> guard(() -> answer.keep(Objects.requireNonNull(question.apply(driver))), thrown -> {
            logOnce(thrown, "discovery");
            answer.keep(Optional.empty());
        }));
    }

    private Session open(
            Session session,
            BiFunction<DisplayDriver, DeviceContext, Device> opener,
            BiConsumer<Session, Optional<Status>> then) {
        Promise<Optional<Status>> opened = new Promise<>(
                trouble -> then.accept(session, trouble), Optional.of(Status.driverMissing(name + " blocks")));
        Runnable open = () -> {
            session.open(context -> opener.apply(driver, context));
            opened.keep(Optional.empty());
        };
        loop.execute(() -> guard(
                open,
                thrown -> opened.keep(Optional.of(
                        thrown instanceof HubException refusal
                                ? Status.misconfigured(Causes.of(refusal))
                                : Status.unreachable(crashed(session, thrown))))));
        return session;
    }

    /** Closes the driver's connection on a link; {@code then} gets the time from which the link is free. */
    public void release(String endpoint, Consumer<Long> then) {
        heldLinks.remove(endpoint);
        Promise<Long> released = new Promise<>(then, Loop.LONG_AGO);
        loop.execute(() -> {
            Wire wire = wires.remove(endpoint);
            if (wire == null) {
                released.keep(Loop.LONG_AGO);
            } else {
                wire.release(released::keep);
            }
        });
    }

    void play(Conversation conversation, Consumer<Ending> then) {
        String endpoint = conversation.session().endpoint();
        heldLinks.add(endpoint);
        Promise<Ending> ending = new Promise<>(then, new Ending.Aborted());
        loop.execute(() -> {
            Wire wire = wires.computeIfAbsent(endpoint, key -> new Wire(services.transport(), loop));
            new Interpreter(conversation, wire, services.transport(), ending::keep).start();
        });
    }

    void hurry(Conversation conversation) {
        loop.execute(() -> {
            Wire wire = wires.get(conversation.session().endpoint());
            if (wire != null) {
                wire.hurry();
            }
        });
    }

    /** Ends the thread once every turn has ended and every link has been released. */
    CompletableFuture<Void> stop() {
        stopping = true;
        stopIfIdle();
        return stopped;
    }

    /** Reports an exception from the driver, and returns words for the display's status. */
    String crashed(Session session, Throwable thrown) {
        String what = logOnce(thrown, session.isVisit() ? "a probe" : "display " + session.displayId());
        if (!session.isVisit()) {
            core().execute(() -> watcher.threw(what));
        }
        return name + " threw " + what;
    }

    private String logOnce(Throwable thrown, String occasion) {
        String what = Causes.ofBug(thrown);
        if (loggedBugs.add(what)) {
            LOG.error(
                    "The {} threw {} for {}:\n\t{}",
                    name,
                    what,
                    occasion,
                    Stream.of(thrown.getStackTrace())
                            .limit(20)
                            .map(Object::toString)
                            .collect(Collectors.joining("\n\t")));
        }
        return what;
    }

    /** Runs code that may call into a driver. */
    static void guard(Runnable task, Consumer<Throwable> crashed) {
        try {
            task.run();
        } catch (Throwable thrown) {
            crashed.accept(thrown);
        }
    }

    boolean isAbandoned() {
        return abandoned;
    }

    Loop loop() {
        return loop;
    }

    Loop core() {
        return services.core();
    }

    Chains chains() {
        return chains;
    }

    Notices notices() {
        return notices;
    }

    Instant wallTime() {
        return services.threads().wallTime();
    }

    /** Counts pings and not time, so that a pause of the whole machine blames no driver. */
    private void watch() {
        if (unansweredPings.getAndIncrement() >= BLOCKED_SECONDS) {
            abandon();
        } else {
            loop.execute(() -> unansweredPings.set(0));
            watchdog = core().after(1000, this::watch);
        }
    }

    private void abandon() {
        abandoned = true;
        wires.values().forEach(Wire::sever);
        loop.execute(() -> core().execute(watcher::unblocked));
        watcher.blocked(loop);
        List.copyOf(owed).forEach(Promise::waive);
        finish();
    }

    private void stopIfIdle() {
        if (stopping && owed.isEmpty() && heldLinks.isEmpty()) {
            finish();
        }
    }

    private void finish() {
        watchdog.cancel();
        notices.close();
        loop.close();
        stopped.complete(null);
    }

    /** An answer that core is owed, and gets once even if the driver's thread never gives it. */
    private final class Promise<T> {
        private final Consumer<T> then;
        private final T ifAbandoned;

        Promise(Consumer<T> then, T ifAbandoned) {
            this.then = then;
            this.ifAbandoned = ifAbandoned;
            owed.add(this);
            if (abandoned) {
                waive();
            }
        }

        void waive() {
            keep(ifAbandoned);
        }

        void keep(T answer) {
            core().execute(() -> {
                if (owed.remove(this)) {
                    then.accept(answer);
                    stopIfIdle();
                }
            });
        }
    }
}
