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
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.displayhub.api.Action;
import org.displayhub.api.Command;
import org.displayhub.api.Subscription;
import org.displayhub.api.driver.DisplayDriver;
import org.displayhub.simulator.Simulator;
import org.displayhub.simulator.Violation;
import org.displayhub.simulator.hitachi.HitachiDevice;
import org.displayhub.simulator.hitachi.Model;
import org.displayhub.simulator.hitachi.Port;
import org.displayhub.simulator.hitachi.Power;
import org.displayhub.testkit.DisplayBench;
import org.junit.jupiter.api.AfterEach;

/** A real hub and one simulated Christie, which is on. Tests set the projector up, then {@link #add} it. */
abstract class Bench extends DisplayBench {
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
    final Subscription installed;
    final Set<Violation.Kind> excused = new HashSet<>();
    HitachiDevice device = HitachiDevice.start(simulator, Model.LWU701I).power(Power.ON);

    Bench(Port port) {
        this.port = port;
        this.driver = DRIVERS.get(port);
        this.installed = hub.install(driver, "1.0.0");
        config = config.withModel("christie-lwu701i");
        pollOnce();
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

    void password(String password) {
        config = config.withPassword(password);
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
        put(driver.spec().id(), address);
    }

    /** Adds the display, and waits until no poll is left to come. */
    void addQuietly() {
        pollPowerOnly();
        add();
        eventually(() -> assertThat(state("power")).isNotNull());
    }

    static Command increment(String channel) {
        return Command.of(channel, Action.INCREMENT);
    }

    static Command execute(String channel) {
        return Command.of(channel, Action.EXECUTE).confirmed();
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
}
