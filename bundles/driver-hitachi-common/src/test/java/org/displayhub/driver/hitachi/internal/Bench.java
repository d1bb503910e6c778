package org.displayhub.driver.hitachi.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.displayhub.driver.hitachi.internal.wire.Port.BARE;
import static org.displayhub.driver.hitachi.internal.wire.Port.NUMBERED;
import static org.displayhub.simulator.hitachi.Action.GET;

import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.awaitility.Awaitility;
import org.awaitility.core.ThrowingRunnable;
import org.displayhub.api.Action;
import org.displayhub.api.Command;
import org.displayhub.api.CommandResult;
import org.displayhub.api.Display;
import org.displayhub.api.DisplayConfig;
import org.displayhub.api.Displays;
import org.displayhub.api.HubEvent;
import org.displayhub.api.Outcome;
import org.displayhub.api.Status;
import org.displayhub.api.Submission;
import org.displayhub.api.Subscription;
import org.displayhub.api.Value;
import org.displayhub.api.driver.DisplayDriver;
import org.displayhub.simulator.Simulator;
import org.displayhub.simulator.Violation;
import org.displayhub.simulator.hitachi.HitachiDevice;
import org.displayhub.simulator.hitachi.Model;
import org.displayhub.simulator.hitachi.Port;
import org.displayhub.simulator.hitachi.Power;
import org.displayhub.testkit.TestHub;
import org.junit.jupiter.api.AfterEach;

/** A real hub and one simulated Christie, which is on. Tests set the projector up, then {@link #add} it. */
abstract class Bench {
    static final String ID = "hall";
    static final int POWER = 0x6000;
    static final int INPUT = 0x2000;
    static final int BRIGHTNESS = 0x2003;
    static final int FREEZE = 0x3002;
    static final int FOCUS = 0x2400;

    private static final Map<Port, DisplayDriver> DRIVERS =
            Map.of(Port.TCP_23, new HitachiDriver(BARE), Port.TCP_9715, new HitachiDriver(NUMBERED));

    final Simulator simulator = new Simulator();
    final Port port;
    final DisplayDriver driver;
    final TestHub hub = new TestHub();
    final Subscription installed;
    final Set<Violation.Kind> excused = new HashSet<>();
    HitachiDevice device = HitachiDevice.start(simulator, Model.LWU701I).power(Power.ON);

    /** After the first round there are no polls, so that any later frame has another cause. */
    DisplayConfig config =
            DisplayConfig.of(ID, "", "").withModel("christie-lwu701i").withOption("pollMs", 600_000);

    Bench(Port port) {
        this.port = port;
        this.driver = DRIVERS.get(port);
        this.installed = hub.install(driver, "1.0.0");
    }

    /** Violations include a short gap, a wrong CRC or checksum, and a frame that is not in the manual. */
    @AfterEach
    void theDriverKeptTheRules() {
        try (simulator;
                hub) {
            assertThat(device.violations()).allMatch(violation -> excused.contains(violation.kind()));
        }
    }

    HitachiDevice use(Model simulated, String model) {
        device.close();
        device = HitachiDevice.start(simulator, simulated).power(Power.ON);
        config = config.withModel(model);
        return device;
    }

    void option(String name, Object value) {
        config = config.withOption(name, value);
    }

    void password(String password) {
        config = config.withPassword(password);
    }

    void pollFast() {
        option("pollMs", 200);
    }

    void timeOutSoon() {
        option("timeoutMs", 1000);
    }

    /** For tests of many steps that are not about the gap. */
    void shortenGap() {
        device.gap(Duration.ZERO);
        option("gapMs", 2);
    }

    /** Leaves power as the only polled channel. */
    void pollPowerOnly() {
        option(
                "poll",
                Stream.of(
                                "input",
                                "video-mute",
                                "audio-mute",
                                "av-mute",
                                "shutter",
                                "freeze",
                                "volume",
                                "faults",
                                "lamp-hours",
                                "filter-hours")
                        .map(channel -> channel + "=off")
                        .collect(Collectors.joining(",")));
    }

    void add() {
        addAt(device.address(port));
    }

    void addAt(String address) {
        displays()
                .put(new DisplayConfig(
                        ID,
                        "",
                        driver.spec().id(),
                        address,
                        config.model(),
                        config.password(),
                        List.of(),
                        config.options()));
    }

    /** Adds the display, and waits until no poll is left to come. */
    void addQuietly() {
        pollPowerOnly();
        add();
        eventually(() -> assertThat(state("power")).isNotNull());
    }

    Displays displays() {
        return hub.displays();
    }

    Display display() {
        return displays().find(ID).orElseThrow();
    }

    Object state(String channel) {
        return display().value(channel).map(Value::plain).orElse(null);
    }

    /** Returns the values that a channel takes from now on. */
    List<Object> watch(String channel) {
        List<Object> seen = new CopyOnWriteArrayList<>();
        displays().subscribe(event -> {
            if (event instanceof HubEvent.StateChanged change
                    && change.channel().equals(channel)) {
                seen.add(change.reading().value().plain());
            }
        });
        return seen;
    }

    Submission submit(Command command) {
        return displays().send(ID, command);
    }

    CommandResult run(Command command) {
        return submit(command).await();
    }

    CommandResult raw(String request) {
        return displays().sendRaw(ID, request).await();
    }

    Object get(String channel) {
        return done(run(Command.get(channel))).value().plain();
    }

    void set(String channel, Object value) {
        done(run(Command.set(channel, value)));
    }

    static Command increment(String channel) {
        return Command.of(channel, Action.INCREMENT);
    }

    static Command execute(String channel) {
        return Command.of(channel, Action.EXECUTE).confirmed();
    }

    static CommandResult done(CommandResult result) {
        return ended(Outcome.DONE, result);
    }

    static CommandResult ended(Outcome outcome, CommandResult result) {
        assertThat(result.outcome()).as("%s", result).isEqualTo(outcome);
        return result;
    }

    /** Counts the frames of an action and a type that arrived, whatever became of them. */
    long arrived(org.displayhub.simulator.hitachi.Action action, int type) {
        List<String> frames = device.model().rows().stream()
                .filter(row -> row.action() == action && row.type() == type)
                .map(row -> row.frame())
                .toList();
        return device.commands().stream().filter(frames::contains).count();
    }

    /** Waits until the hub has asked for power a few more times. */
    void awaitPolls() {
        long before = arrived(GET, POWER);
        eventually(() -> assertThat(arrived(GET, POWER)).isGreaterThan(before + 4));
    }

    void awaitState(String channel, Object value) {
        eventually(() -> assertThat(state(channel)).isEqualTo(value));
    }

    String awaitStatus(Status.Detail detail) {
        eventually(() -> assertThat(display().status().detail()).isEqualTo(detail));
        return display().status().message();
    }

    void assertOnline() {
        assertThat(display().status()).isEqualTo(Status.ONLINE);
    }

    static void eventually(ThrowingRunnable assertion) {
        Awaitility.await()
                .pollInSameThread()
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(50))
                .atMost(Duration.ofSeconds(30))
                .untilAsserted(assertion);
    }
}
