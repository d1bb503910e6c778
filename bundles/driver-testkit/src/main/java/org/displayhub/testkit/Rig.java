package org.displayhub.testkit;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.awaitility.core.ConditionTimeoutException;
import org.displayhub.api.Action;
import org.displayhub.api.Channel;
import org.displayhub.api.Channels;
import org.displayhub.api.Command;
import org.displayhub.api.CommandResult;
import org.displayhub.api.DisplayConfig;
import org.displayhub.api.HubEvent;
import org.displayhub.api.Outcome;
import org.displayhub.api.Power;
import org.displayhub.api.Submission;
import org.displayhub.api.Subscription;
import org.displayhub.api.Texts;
import org.displayhub.api.Value;
import org.displayhub.api.driver.DisplayDriver;

/** What one case runs on: a hub, the driver under a {@link Spy}, a {@link Relay} and the device. */
final class Rig extends DisplayBench implements AutoCloseable {
    private static final int MAX_SAMPLES = 5;
    private static final int TRACE_LINES = 16;

    final Spy spy = new Spy();
    final Relay relay;

    private final FakeDevice device;
    private final Supplier<DisplayDriver> drivers;
    private final String driverId;
    private final List<String> trace = new CopyOnWriteArrayList<>();
    private final List<HubEvent> events = new CopyOnWriteArrayList<>();
    private final Map<String, Value> samples = new LinkedHashMap<>();
    private Subscription installed = () -> {};
    private int eventsBeforeSamples;

    Rig(Supplier<DisplayDriver> drivers, FakeDevice device, UnaryOperator<DisplayConfig> configure) {
        this.drivers = drivers;
        this.device = device;
        this.driverId = drivers.get().spec().id();
        this.relay = new Relay(device.port());
        pollOnce();
        option("gapMs", 0);
        option("timeoutMs", 5000);
        config = configure.apply(config);
        displays().subscribe(events::add);
    }

    /** Adds the display anew, and then its driver, so that the trace misses nothing. */
    void add() {
        uninstall();
        displays().find(ID).ifPresent(old -> displays().remove(ID));
        put(driverId, relay.address().endpoint());
        displays().trace(ID, traffic -> trace.add(traffic.direction() + " " + traffic.text()));
        install();
        await("open() did not declare a channel", () -> !channels().isEmpty());
    }

    void install() {
        installed = hub.install(spy.on(drivers.get()), "1.0.0");
    }

    void uninstall() {
        installed.close();
    }

    /** Adds the display, and learns what a few channels read while all is well. */
    void start() {
        add();
        for (Channel channel : readable().stream().limit(1).toList()) {
            expectDone(
                    Command.get(channel.id()),
                    "The fake device must be on, and take the display that configure() describes.");
            await("identify() did not end", spy::hasIdentified);
        }
        List<Channel> plain = readable().stream()
                .filter(channel -> List.of("switch", "choice", "number")
                        .contains(channel.type().kind()))
                .sorted(Comparator.comparing(channel -> channel.pollEvery().isZero()))
                .limit(MAX_SAMPLES)
                .toList();
        for (Channel channel : plain) {
            samples.put(channel.id(), read(channel.id()));
        }
        eventsBeforeSamples = events.size();
    }

    List<Channel> readable() {
        return channels().stream().filter(channel -> channel.can(Action.GET)).toList();
    }

    Value read(String channel) {
        return requireNonNull(
                expectDone(Command.get(channel), "The fake device must answer this read, and the driver decode it.")
                        .value());
    }

    /** Returns what {@link #start} read. A driver that reads nothing skips the case. */
    Map<String, Value> samples() {
        assumeTrue(!samples.isEmpty(), "the driver reads no switch, choice or number");
        return samples;
    }

    /** Returns a sampled channel, if possible not power: there, some protocols say "off" by silence. */
    String sample() {
        return samples().keySet().stream()
                .min(Comparator.comparing(Channels.POWER.id()::equals))
                .orElseThrow();
    }

    /** Applies a fault to the replies to such requests, until the next call. */
    void disturb(Predicate<Spy.Sent> which, Fault fault) {
        spy.beforeSending(request -> {
            if (which.test(request)) {
                relay.once(fault);
            }
        });
    }

    /** Applies a fault to the reply to the next such request. */
    void disturbOnce(Predicate<Spy.Sent> which, Fault fault) {
        AtomicBoolean due = new AtomicBoolean(true);
        disturb(request -> which.test(request) && due.getAndSet(false), fault);
    }

    void heal() {
        spy.beforeSending(request -> {});
        relay.always(Fault.NONE);
    }

    CommandResult expectDone(Command command, String advice) {
        return expectDone(submit(command), advice);
    }

    CommandResult expectDone(Submission submission, String advice) {
        CommandResult result = submission.await();
        check(result.outcome() == Outcome.DONE, describe(result), advice);
        return result;
    }

    /** Checks that the samples read as at first, and never read otherwise. */
    void expectSamples(String advice) {
        samples().forEach((channel, value) -> {
            CommandResult result = expectDone(Command.get(channel), advice);
            check(value.equals(result.value()), describe(result) + ", but the device says " + value, advice);
        });
        for (HubEvent event : events.stream().skip(eventsBeforeSamples).toList()) {
            if (event instanceof HubEvent.StateChanged change && samples.containsKey(change.channel())) {
                Value shown = change.reading().value();
                boolean silentStandby = change.channel().equals(Channels.POWER.id()) && shown.equals(Power.OFF.value());
                check(
                        silentStandby || shown.equals(samples.get(change.channel())),
                        change.channel() + " showed " + shown + ", which the device never said",
                        advice);
            }
        }
    }

    /** Returns all that users could have seen so far. */
    List<String> shown() {
        return Stream.of(trace, events, displays().list())
                .flatMap(List::stream)
                .map(Object::toString)
                .toList();
    }

    void await(String problem, BooleanSupplier condition) {
        try {
            eventually(() -> assertThat(!spy.thrown().isEmpty() || condition.getAsBoolean())
                    .isTrue());
        } catch (ConditionTimeoutException e) {
            check(false, problem, "The display's status is " + display().status());
        }
        checkNothingThrown();
    }

    /** Fails with what happened, what to do about it, and the end of the trace. */
    void check(boolean kept, String problem, String advice) {
        if (!kept) {
            checkNothingThrown();
            throw new AssertionError(report(problem, advice));
        }
    }

    void checkNothingThrown() {
        for (Throwable bug : spy.thrown()) {
            throw new AssertionError(
                    report(
                            "The driver threw " + bug,
                            "Check a reply before parsing it, and return Step.fail(GARBLED, ...) if it will not do."),
                    bug);
        }
    }

    static String describe(CommandResult result) {
        return "%s %s ended as %s%s%s"
                .formatted(
                        result.action().id(),
                        result.channel(),
                        result.outcome().id(),
                        result.value() == null ? "" : " with " + result.value(),
                        result.message().isEmpty() ? "" : " (" + result.message() + ")");
    }

    private String report(String problem, String advice) {
        return trace.stream()
                .skip(Math.max(0, trace.size() - TRACE_LINES))
                .map(line -> "\n  " + Texts.printable(line, 160))
                .collect(Collectors.joining("", problem + "\nFix: " + advice + "\nThe trace ends:", ""));
    }

    @Override
    public void close() {
        try (device;
                relay) {
            hub.close();
        }
    }
}
