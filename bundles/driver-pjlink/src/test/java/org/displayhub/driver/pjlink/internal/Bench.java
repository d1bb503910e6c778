package org.displayhub.driver.pjlink.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.displayhub.simulator.pjlink.Power.ON;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.displayhub.api.Channel;
import org.displayhub.api.HubEvent;
import org.displayhub.api.Status;
import org.displayhub.api.Subscription;
import org.displayhub.api.ValueType;
import org.displayhub.api.driver.DisplayDriver;
import org.displayhub.simulator.Simulator;
import org.displayhub.simulator.pjlink.PjlinkDevice;
import org.displayhub.simulator.pjlink.Profile;
import org.displayhub.testkit.DisplayBench;
import org.junit.jupiter.api.AfterEach;

/** A real hub and one simulated projector, which is on. Tests set the projector up, then {@link #add} it. */
abstract class Bench extends DisplayBench {
    final Simulator simulator = new Simulator();
    PjlinkDevice device = PjlinkDevice.start(simulator, Profile.CLASS2).power(ON);
    DisplayDriver driver = new PjLinkDriver();
    private boolean installed;

    Bench() {
        option("notificationPort", 0);
    }

    @AfterEach
    void theDriverKeptTheRules() {
        try (simulator;
                hub) {
            assertThat(device.violations()).isEmpty();
        }
    }

    PjlinkDevice use(Profile profile) {
        device.close();
        device = PjlinkDevice.start(simulator, profile).power(ON);
        return device;
    }

    Subscription install() {
        installed = true;
        return hub.install(driver, "1.0.0");
    }

    void add() {
        if (!installed) {
            install();
        }
        put("pjlink", device.address());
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
        List<Status.State> seen = new CopyOnWriteArrayList<>();
        displays().subscribe(event -> {
            if (event instanceof HubEvent.StatusChanged changed) {
                seen.add(changed.status().state());
            }
        });
        add();
        return seen;
    }

    List<String> channelIds() {
        return channels().stream().map(Channel::id).toList();
    }

    Channel channel(String id) {
        return channels().stream()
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
}
