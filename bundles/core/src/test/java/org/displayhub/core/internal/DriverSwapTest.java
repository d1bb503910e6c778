package org.displayhub.core.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.function.Supplier;
import org.displayhub.api.DriverStatus;
import org.displayhub.api.Outcome;
import org.displayhub.api.Status;
import org.displayhub.api.Submission;
import org.displayhub.api.Subscription;
import org.displayhub.api.Value;
import org.displayhub.api.driver.Device;
import org.displayhub.api.driver.DeviceContext;
import org.displayhub.api.driver.DriverSpec;
import org.junit.jupiter.api.Test;
import org.osgi.framework.Version;

class DriverSwapTest extends Rig {
    private static ToyDriver throwingOn(String request) {
        ToyDriver broken = new ToyDriver();
        broken.bug = text -> {
            if (text.equals(request)) {
                throw new IllegalStateException("the password is hunter2");
            }
        };
        return broken;
    }

    private static ToyDriver describedBy(Supplier<DriverSpec> spec) {
        return new ToyDriver() {
            @Override
            public DriverSpec spec() {
                return spec.get();
            }
        };
    }

    private Subscription start(String version, Supplier<ToyDriver> activate) {
        return Starter.start(hub, clock, "toy-bundle", new Version(version), () -> install(activate.get(), version));
    }

    private static ToyDriver overflow() {
        throw new StackOverflowError();
    }

    private List<String> active() {
        return hub.drivers().stream()
                .filter(DriverStatus::active)
                .map(DriverStatus::version)
                .toList();
    }

    @Test
    void commandsAndStateWaitForTheDriverToReturn() {
        addOn();
        installed.close();
        Submission waiting = set("input", "HDMI 2");
        clock.advance(20 * SECOND);

        assertThat(hall().status().detail()).isEqualTo(Status.Detail.HANDLER_MISSING_ERROR);
        assertThat(value("input")).isEqualTo("a");
        assertThat(network.open).isEmpty();
        assertThat(clock.live).doesNotContain("driver-toy");
        install(new ToyDriver(), "1.0.0");
        assertThat(outcome(waiting)).isEqualTo(Outcome.DONE);
    }

    @Test
    void commandsWaitForADriverThatWasNeverThere() {
        device.panelPower(true);
        hub.put(HALL);
        List<Submission> commands = List.of(set("input", "b"), set("input", "c"), set("nope", 1));
        clock.advance(SECOND);
        assertThat(hall().status().message()).isEqualTo("driver 'toy' is not installed");
        install(driver, "1.0.0");

        assertThat(commands.stream().map(this::outcome))
                .containsExactly(Outcome.SUPERSEDED, Outcome.DONE, Outcome.UNSUPPORTED);
    }

    @Test
    void stepsAndWalksGoOnAcrossASwapWithNoneDoubled() {
        addOn();
        device.latency = 300;
        Submission steps = steps(10);
        Submission walk = set("level", 10);
        for (int i = 0; i < 20; i++) {
            clock.advance(450);
            installed.close();
            installed = install(new ToyDriver(), "1.0.0");
        }

        assertThat(result(steps).value()).isEqualTo(Value.of(20));
        assertThat(result(walk).value()).isEqualTo(Value.of(10));
    }

    @Test
    void aSilentDeviceDoesNotHoldUpASwap() {
        device.silent = true;
        addOn();
        long began = clock.now();
        installed.close();

        assertThat(clock.now() - began).isLessThan(300);
    }

    @Test
    void theHigherVersionServesAndUsersNoticeNothing() {
        addOn();
        Subscription higher = install(new ToyDriver(), "1.10.0");
        install(new ToyDriver(), "1.9.0");
        assertThat(outcome(set("volume", 1))).isEqualTo(Outcome.DONE);
        assertThat(active()).containsExactly("1.10.0");
        higher.close();

        assertThat(active()).containsExactly("1.9.0");
        assertThat(statuses()).containsExactly(Status.ONLINE);
        assertThat(network.mostOpen).isEqualTo(1);
    }

    @Test
    void aVersionThatThrowsGivesWayToTheOlder() {
        addOn();
        install(throwingOn("volume+"), "2.0.0");

        assertThat(result(steps(1)).value()).isEqualTo(Value.of(11));
        assertThat(active()).containsExactly("1.0.0");
        assertThat(hub.drivers().get(0).message())
                .contains("threw IllegalStateException", "1.0.0 serves")
                .doesNotContain("hunter2");
    }

    @Test
    void aVersionThatCannotActivateIsListedAndPassedOver() {
        addOn();
        install(null, "2.0.0");

        assertThat(outcome(set("volume", 1))).isEqualTo(Outcome.DONE);
        assertThat(hub.drivers().get(0).message()).isEqualTo("cannot be activated; version 1.0.0 serves");
    }

    @Test
    void theOnlyVersionIsNamedWhenItThrowsAndStaysInUse() {
        installed = install(throwingOn("volume+"), "1.0.0");
        addOn();

        assertThat(result(steps(1)).message()).contains("driver toy 1.0.0 threw");
        assertThat(hall().status().message()).contains("driver toy 1.0.0 threw");
        assertThat(outcome(set("volume", 1))).isEqualTo(Outcome.DONE);
    }

    @Test
    void aDriverThatBlocksIsSetAsideUntilItReturns() {
        addOn();
        clock.block("driver-toy");
        Submission step = steps(1);
        clock.advance(12 * SECOND);
        assertThat(hall().status().message()).contains("driver toy 1.0.0 blocked");
        assertThat(network.open).isEmpty();
        clock.unblock("driver-toy");

        assertThat(result(step).value()).isEqualTo(Value.of(11));
    }

    @Test
    void aBlockedThreadIsInterruptedOnceItsVersionIsRemoved() {
        addOn();
        clock.block("driver-toy");
        clock.advance(12 * SECOND);
        assertThat(clock.isBlocked("driver-toy")).isTrue();
        installed.close();
        assertThat(clock.isBlocked("driver-toy")).isFalse();

        installed = install(new ToyDriver(), "1.0.0");
        clock.advance(SECOND);
        clock.block("driver-toy");
        installed.close();
        clock.advance(2 * SECOND);
        assertThat(clock.isBlocked("driver-toy"))
                .as("removed before the block was noticed")
                .isFalse();
    }

    @Test
    void aVersionThatThrewWhileAloneGivesWayToAnOlderOneInstalledLater() {
        addOn();
        installed.close();
        install(
                new ToyDriver() {
                    @Override
                    public Device open(DeviceContext context) {
                        throw new IllegalStateException();
                    }
                },
                "2.0.0");
        clock.advance(SECOND);
        assertThat(hall().status().message()).startsWith("driver toy 2.0.0 threw");

        install(driver, "1.0.0");
        assertThat(outcome(set("volume", 1))).isEqualTo(Outcome.DONE);
        assertThat(active()).containsExactly("1.0.0");
    }

    @Test
    void anErrorOrANullInTheFirstCodeCostsOnlyThatVersion() {
        addOn();
        start("2.0.0", DriverSwapTest::overflow);
        install(describedBy(() -> overflow().spec()), "3.0.0");
        install(describedBy(() -> DriverSpec.of(null, "Toy", 1)), "4.0.0");
        install(describedBy(() -> driver.spec().withTiming(null)), "5.0.0");

        assertThat(outcome(set("volume", 1))).isEqualTo(Outcome.DONE);
        assertThat(hub.drivers().subList(0, 4)).allMatch(one -> one.message().startsWith("cannot be activated"));
        assertThat(active()).containsExactly("1.0.0");
    }

    @Test
    void anActivationThatBlocksIsLeftBehindAndServesIfItEverEnds() {
        addOn();
        clock.block("start-toy-bundle");
        Subscription slow = start("2.0.0", ToyDriver::new);
        assertThat(hub.drivers().get(0).message()).isEqualTo("cannot be activated; version 1.0.0 serves");

        clock.unblock("start-toy-bundle");
        clock.advance(SECOND);
        assertThat(hub.drivers()).hasSize(2);
        assertThat(active()).containsExactly("2.0.0");
        slow.close();
        assertThat(active()).containsExactly("1.0.0");

        clock.block("start-toy-bundle");
        start("3.0.0", ToyDriver::new).close();
        assertThat(clock.isBlocked("start-toy-bundle")).isFalse();
        assertThat(hub.drivers()).hasSize(1);
    }

    @Test
    void anUpdateThatCannotActivateIsNamedInTheStatus() {
        addOn();
        installed.close();
        install(null, "2.0.0");
        clock.advance(SECOND);

        assertThat(hall().status().message()).isEqualTo("driver toy 2.0.0 cannot be activated");
    }

    @Test
    void aBundleThatNeverToldItsIdIsNamedByDisplaysThatLackADriver() {
        hub.put(HALL);
        Subscription nameless = install(null, "2.0.0");
        clock.advance(SECOND);
        assertThat(hall().status().message())
                .isEqualTo("driver 'toy' is not installed; bundle toy-bundle 2.0.0 cannot be activated");

        nameless.close();
        assertThat(hall().status().message()).isEqualTo("driver 'toy' is not installed");
    }

    @Test
    void theGapIsKeptWhenOneVersionLeavesBeforeTheNextComes() {
        driver.timing = driver.timing.withGap(Duration.ofMillis(400));
        addOn();
        clock.advance(5 * SECOND);
        result(steps(1));
        long repliedAt = clock.now();
        device.log.clear();

        installed.close();
        clock.advance(10);
        install(driver, "1.0.1");
        clock.advance(SECOND);

        assertThat(device.log.get(0).at()).isGreaterThanOrEqualTo(repliedAt + 400);
    }
}
