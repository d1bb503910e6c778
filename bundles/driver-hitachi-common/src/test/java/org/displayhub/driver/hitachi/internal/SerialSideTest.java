package org.displayhub.driver.hitachi.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.displayhub.simulator.hitachi.Action.GET;
import static org.displayhub.simulator.hitachi.Action.SET;

import java.time.Duration;
import java.util.List;
import org.displayhub.api.Address;
import org.displayhub.api.Command;
import org.displayhub.api.DisplayConfig;
import org.displayhub.api.Submission;
import org.displayhub.simulator.Violation;
import org.displayhub.simulator.hitachi.Bridge;
import org.displayhub.simulator.hitachi.HitachiDevice;
import org.displayhub.simulator.hitachi.Mishap;
import org.displayhub.simulator.hitachi.Model;
import org.displayhub.simulator.hitachi.Port;
import org.displayhub.simulator.hitachi.Power;
import org.displayhub.simulator.hitachi.Quirk;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The projector's serial side, reached through a serial server or through another projector's network bridge. */
class SerialSideTest extends Bench {
    SerialSideTest() {
        super(Port.TCP_23);
    }

    private void addOnSerialServer() {
        pollPowerOnly();
        addAt(device.serialServer());
        eventually(() -> assertThat(state("power")).isNotNull());
    }

    /** Makes test data arrive just ahead of the reply to the next request. */
    private void noiseBeforeNextReply(String hex) {
        // Whoever takes noise for the reply times the gap from that.
        excused.addAll(List.of(Violation.Kind.SHORT_GAP, Violation.Kind.PIPELINING));
        int request = device.log().size() + 1;
        device.faults().delay(Duration.ofMillis(20));
        device.onRequest(received -> {
            if (device.log().size() == request) {
                device.testData(hex);
            }
        });
    }

    @Test
    void hasTheManualsLineSettings() {
        assertThat(driver.spec().line()).isEqualTo(new Address.Line(19_200, 8, Address.Parity.NONE, 1));
        assertThat(driver.spec().schemes()).containsExactly("tcp", "serial", "rfc2217");
    }

    /** CP-X505: a program that adds CR works only because surplus bytes are dropped. */
    @Test
    void sendsThirteenBytesAndNoDigest() {
        password("password");
        addOnSerialServer();
        set("brightness", -2);
        assertThat(device.value(BRIGHTNESS)).isEqualTo(-2);
        assertThat(device.received()).isEqualTo(device.commands());
    }

    @Test
    void ignoresTheTestDataOfALampThatLights() {
        device.power(Power.STANDBY).enable(Quirk.TEST_DATA).warmUp(Duration.ofMillis(500));
        List<Object> seen = watch("power");
        pollFast();
        addOnSerialServer();
        set("power", "on");
        set("input", "hdmi2");

        eventually(
                () -> assertThat(seen).startsWith("off").containsOnlyOnce("off").endsWith("on"));
        assertThat(arrived(SET, POWER)).isEqualTo(1);
    }

    @Test
    void skipsUnknownBytes() {
        device.value(BRIGHTNESS, 4).faults().junk("\0\377test data");
        addOnSerialServer();
        set("brightness", 6);
        assertThat(device.steps(BRIGHTNESS)).isEqualTo(2);
    }

    @Test
    void noiseThatImitatesAValueIsCheckedByAnotherGet() {
        addOnSerialServer();
        noiseBeforeNextReply("1D 00 00");
        assertThat(get("power")).isEqualTo("on");
    }

    @Test
    void noiseThatImitatesANakDoesNotRepeatAStep() {
        addOnSerialServer();
        noiseBeforeNextReply("15");
        done(run(increment("focus")));
        assertThat(device.steps(FOCUS)).isEqualTo(1);
    }

    @Test
    void noiseThatImitatesTheTargetDoesNotSkipTheWalk() {
        addOnSerialServer();
        noiseBeforeNextReply("1D 03 00");
        set("brightness", 3);
        assertThat(device.value(BRIGHTNESS)).isEqualTo(3);
    }

    @Test
    void noiseThatImitatesAnAckDoesNotProveASet() {
        addOnSerialServer();
        device.mishap(Mishap.LOSE_REQUEST, 1, SET, FREEZE);
        noiseBeforeNextReply("06");
        set("freeze", true);
        assertThat(device.value(FREEZE)).isEqualTo(1);
    }

    @Test
    void powerOnReachesAProjectorThatIgnoresGetsInStandby() {
        device.power(Power.STANDBY)
                .mishap(Mishap.LOSE_REQUEST, 1000, row -> row.action() == GET && device.power() == Power.STANDBY);
        timeOutSoon();
        addAt(device.serialServer());
        set("power", "on");
        assertThat(device.power()).isEqualTo(Power.ON);
    }

    @ParameterizedTest
    @EnumSource(Bridge.Duplex.class)
    void aBridgeLeadsToAnotherProjector(Bridge.Duplex duplex) {
        HitachiDevice front = HitachiDevice.start(simulator, Model.MP_TW4011).power(Power.ON);
        Bridge bridge = front.bridge(device, duplex).responseLimit(Duration.ofSeconds(1));
        displays().put(DisplayConfig.of("front", "hitachi", front.address()).withModel("maxell-mp-tw4011"));
        addAt(bridge.address());
        Submission own = displays().send("front", Command.set("brightness", -2));
        set("brightness", 3);
        done(own.await());

        assertThat(device.value(BRIGHTNESS)).isEqualTo(3);
        assertThat(front.value(BRIGHTNESS)).isEqualTo(-2);
        assertThat(bridge.violations()).isEmpty();
    }
}
