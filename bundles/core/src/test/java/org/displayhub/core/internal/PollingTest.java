package org.displayhub.core.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.InetAddress;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.displayhub.api.Command;
import org.displayhub.api.DisplayConfig;
import org.displayhub.api.Status;
import org.displayhub.api.Submission;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PollingTest extends Rig {
    @Test
    void firstContactInStandbyReadsPowerIdentityAndSlowValues() {
        install(driver, "1.0.0");
        hub.put(HALL);
        assertThat(hub.channels("hall")).isNotEmpty();
        clock.advance(SECOND);

        assertThat(device.lines()).containsExactly("power?", "name?", "lamp-hours?");
        assertThat(hall().status()).isEqualTo(Status.ONLINE);
        assertThat(hall().properties()).containsEntry("name", "Toy");
    }

    @Test
    void aLargeFleetIsMetAMillisecondApartButNoCommandWaits() {
        install(driver, "1.0.0");
        network.unplugged = true;
        hub.putAll(IntStream.range(1, 1001)
                .mapToObj(port -> DisplayConfig.of("d" + port, "toy", "192.0.2.2:" + port))
                .toList());
        clock.advance(0);
        assertThat(network.attempts).hasSize(250);
        clock.advance(100);
        assertThat(network.attempts).hasSize(350);

        network.unplugged = false;
        hub.put(HALL);
        Submission read = send(Command.get("power"));
        clock.advance(200);
        assertThat(hasEnded(read)).isTrue();
    }

    @Test
    void standbyPollsPowerAlone() {
        addCold();
        clock.advance(5 * MINUTE);

        assertThat(device.lines()).containsOnly("power?").hasSizeBetween(29, 31);
    }

    @Test
    void aRunningDisplayHasCommonChannelsPolledAndSlowOnesRarely() {
        addOn();
        clock.advance(21 * MINUTE);

        assertThat(device.lines()).containsOnly("power?", "input?", "lamp-hours?");
        assertThat(device.times("input?")).hasSizeBetween(125, 127);
        assertThat(device.times("lamp-hours?")).hasSize(2);
    }

    @Test
    void aTransitionIsPolledEachSecond() {
        addCold();
        result(set("power", "on"));
        device.log.clear();
        clock.advance(15 * SECOND);

        assertThat(device.lines()).containsOnly("power?").hasSizeBetween(14, 17);
    }

    @Test
    void usersChooseWhatIsPolled() {
        device.panelPower(true);
        add(HALL.withOption("pollMs", 2000).withOption("poll", "hue, volume=30, input=off"));
        clock.advance(MINUTE);

        assertThat(device.times("hue?")).hasSizeBetween(29, 31);
        assertThat(device.times("volume?")).hasSize(2);
        assertThat(device.times("input?")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "WHAT"})
    void aChannelThatNeverAnswersIsAskedLessAndCostsOnlyItself(String reply) {
        addOn();
        device.override = request -> request.equals("input?") ? reply : null;
        clock.advance(10 * MINUTE);

        assertThat(device.times("input?")).hasSizeBetween(2, 7);
        assertThat(hall().state().get("input").stale()).isTrue();
        assertThat(statuses()).containsExactly(Status.ONLINE);
    }

    @Test
    void aSlowValueThatFailedIsAskedAgainSoon() {
        Predicate<String> first = once("lamp-hours?");
        device.override = request -> first.test(request) ? "BUSY" : null;
        addOn();
        clock.advance(30 * SECOND);

        assertThat(value("lamp-hours")).isEqualTo("7");
    }

    @Test
    void standbyMakesValuesThatNeedPowerStale() {
        addOn();
        device.panelPower(false);
        clock.advance(11 * SECOND);

        assertThat(hall().state().get("input").stale()).isTrue();
        assertThat(hall().state().get("lamp-hours").stale()).isFalse();
    }

    @Test
    void onlyChangesAreEvents() {
        addOn();
        events.clear();
        clock.advance(MINUTE);
        device.values.put("input", "c");
        clock.advance(MINUTE);

        assertThat(events)
                .singleElement()
                .satisfies(event -> assertThat(event.data()).containsEntry("value", "c"));
    }

    @Test
    void aFloodOfNotificationsCausesAFewReads() {
        addOn();
        device.values.put("input", "c");
        for (int i = 0; i < 1000; i++) {
            network.listeners
                    .values()
                    .forEach(port -> port.accept(InetAddress.getLoopbackAddress(), "input".getBytes(UTF_8)));
            clock.advance(1);
        }

        assertThat(value("input")).isEqualTo("c");
        assertThat(device.times("input?")).hasSizeBetween(1, 4);
    }

    @Test
    void aRecheckOutlastsAMomentOfBeingBusy() {
        device.panelPower(true);
        add(HALL.withOption("pollMs", 600_000));
        long busyUntil = clock.now() + 2 * SECOND;
        device.override = request -> clock.now() < busyUntil ? "BUSY" : null;
        device.values.put("input", "c");
        network.listeners
                .values()
                .forEach(port -> port.accept(InetAddress.getLoopbackAddress(), "input".getBytes(UTF_8)));
        clock.advance(MINUTE);

        assertThat(value("input")).isEqualTo("c");
        assertThat(device.lines()).hasSize(4);
    }

    @Test
    void aFloodOfCommandsDoesNotStopPolls() {
        addOn();
        steps(1000);
        device.values.put("input", "c");
        clock.advance(20 * SECOND);

        assertThat(value("input")).isEqualTo("c");
    }
}
