package org.displayhub.driver.pjlink.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.displayhub.simulator.pjlink.Power.ON;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.awaitility.Awaitility;
import org.awaitility.core.ThrowingRunnable;
import org.displayhub.api.Channel;
import org.displayhub.api.Command;
import org.displayhub.api.CommandResult;
import org.displayhub.api.Display;
import org.displayhub.api.DisplayConfig;
import org.displayhub.api.Displays;
import org.displayhub.api.HubEvent;
import org.displayhub.api.Outcome;
import org.displayhub.api.Status;
import org.displayhub.api.Submission;
import org.displayhub.api.Value;
import org.displayhub.api.ValueType;
import org.displayhub.api.driver.DisplayDriver;
import org.displayhub.simulator.Simulator;
import org.displayhub.simulator.Violation;
import org.displayhub.simulator.pjlink.PjlinkDevice;
import org.displayhub.simulator.pjlink.Profile;
import org.displayhub.testkit.TestHub;
import org.junit.jupiter.api.AfterEach;

/** A real hub and one simulated projector, which is on. Tests set the projector up, then {@link #add} it. */
abstract class Bench {
    static final String ID = "hall";

    final Simulator simulator = new Simulator();
    PjlinkDevice device = PjlinkDevice.start(simulator, Profile.CLASS2).power(ON);
    DisplayDriver driver = new PjLinkDriver();
    DisplayConfig config = DisplayConfig.of(ID, "pjlink", "unset").withOption("notificationPort", 0);
    TestHub hub;

    @AfterEach
    void theDriverKeptTheRules() {
        try (simulator) {
            List<Violation> violations = device.violations();
            if (hub != null) {
                hub.close();
            }
            assertThat(violations).isEmpty();
        }
    }

    PjlinkDevice use(Profile profile) {
        device.close();
        device = PjlinkDevice.start(simulator, profile).power(ON);
        return device;
    }

    void option(String name, Object value) {
        config = config.withOption(name, value);
    }

    void pollFast() {
        option("pollMs", 200);
    }

    /** Leaves only the first round of polls, so that any later query has another cause. */
    void pollOnce() {
        option("pollMs", 600_000);
    }

    void timeOutSoon() {
        option("timeoutMs", 1000);
    }

    void add() {
        if (hub == null) {
            hub = new TestHub(driver);
        }
        displays()
                .put(new DisplayConfig(
                        ID,
                        "",
                        "pjlink",
                        device.address(),
                        config.model(),
                        config.password(),
                        List.of(),
                        config.options()));
    }

    /** Adds the display, and waits until it is identified and polled. */
    void addAndSettle() {
        add();
        eventually(() -> {
            assertThat(inputs().open()).isFalse();
            assertThat(display().state()).containsKeys("power", "input", "video-mute", "faults", "lamp-hours");
        });
        awaitIdle();
    }

    void awaitIdle() {
        eventually(() -> assertThat(device.openConnections()).isZero());
    }

    /** Adds the display, and returns the states that it goes through from then on. */
    List<Status.State> addAndWatch() {
        hub = new TestHub(driver);
        List<Status.State> seen = new CopyOnWriteArrayList<>();
        displays().subscribe(event -> {
            if (event instanceof HubEvent.StatusChanged changed) {
                seen.add(changed.status().state());
            }
        });
        add();
        return seen;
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

    List<String> channelIds() {
        return displays().channels(ID).stream().map(Channel::id).toList();
    }

    Channel channel(String id) {
        return displays().channels(ID).stream()
                .filter(channel -> channel.id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    ValueType.Choice inputs() {
        return (ValueType.Choice) channel("input").type();
    }

    void awaitInputs(String... options) {
        eventually(() -> assertThat(inputs().options())
                .map(option -> option.id() + " " + option.label())
                .containsExactly(options));
    }

    Submission submit(Command command) {
        return displays().send(ID, command);
    }

    CommandResult run(Command command) {
        return submit(command).await();
    }

    Object get(String channel) {
        return done(run(Command.get(channel))).value().plain();
    }

    void set(String channel, Object value) {
        done(run(Command.set(channel, value)));
    }

    static CommandResult done(CommandResult result) {
        return ended(Outcome.DONE, result);
    }

    static CommandResult ended(Outcome outcome, CommandResult result) {
        assertThat(result.outcome()).as("%s", result).isEqualTo(outcome);
        return result;
    }

    /** Returns the commands received that are not queries. */
    List<String> changes() {
        return device.commands().stream()
                .filter(command -> !command.contains("?"))
                .toList();
    }

    long count(String line) {
        return device.log().stream().filter(each -> each.line().endsWith(line)).count();
    }

    /** Waits until the hub has polled a few more times. */
    void awaitPolls() {
        long before = count("%1POWR ?");
        eventually(() -> assertThat(count("%1POWR ?")).isGreaterThan(before + 3));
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
                .pollInterval(Duration.ofMillis(25))
                .atMost(Duration.ofSeconds(30))
                .untilAsserted(assertion);
    }
}
