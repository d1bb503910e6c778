package org.displayhub.driver.hitachi.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.displayhub.simulator.hitachi.Action.GET;
import static org.displayhub.simulator.hitachi.Action.SET;

import java.time.Duration;
import java.util.List;
import org.displayhub.api.Command;
import org.displayhub.api.Outcome;
import org.displayhub.api.Status;
import org.displayhub.api.Submission;
import org.displayhub.simulator.hitachi.Mishap;
import org.displayhub.simulator.hitachi.Model;
import org.displayhub.simulator.hitachi.Port;
import org.displayhub.simulator.hitachi.Power;
import org.displayhub.simulator.hitachi.Quirk;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Power, inferred warming and Wake-on-LAN. */
@OnBothPorts
class PowerTest extends Bench {
    PowerTest(Port port) {
        super(port);
    }

    @BeforeEach
    void standBy() {
        device.power(Power.STANDBY).warmUp(Duration.ofHours(1));
        pollFast();
    }

    private void inputWaitsOutTheWarmUp() {
        List<Object> seen = watch("power");
        add();
        awaitState("power", "off");
        Submission on = submit(Command.set("power", "on"));
        Submission input = submit(Command.set("input", "hdmi2"));
        assertThat(done(on.await()).value()).hasToString("warming");
        awaitPolls();
        assertOnline();
        assertThat(arrived(SET, INPUT)).isZero();

        device.power(Power.ON);
        done(input.await());
        assertThat(device.value(INPUT)).isEqualTo(0x0D);
        assertThat(arrived(SET, POWER)).isEqualTo(1);
        eventually(() -> assertThat(seen).containsExactly("off", "warming", "on"));
    }

    /** WX9211. */
    @Test
    void warmsWhileEverythingIsRefused() {
        inputWaitsOutTheWarmUp();
    }

    @Test
    void warmsWhilePowerReadsOn() {
        device.enable(Quirk.WARM_UP_READS_ON);
        inputWaitsOutTheWarmUp();
    }

    @Test
    void warmsWhilePowerReadsOff() {
        device.enable(Quirk.WARM_UP_READS_OFF);
        inputWaitsOutTheWarmUp();
    }

    @Test
    void warmsWhileNothingIsAnswered() {
        device.enable(Quirk.SILENT_IN_WARM_UP);
        timeOutSoon();
        add();
        awaitState("power", "off");
        assertThat(done(run(Command.set("power", "on"))).value()).hasToString("warming");
        Submission input = submit(Command.set("input", "hdmi2"));
        assertThat(get("power")).isEqualTo("warming");
        assertThat(get("power")).isEqualTo("warming");
        assertOnline();

        device.power(Power.ON);
        done(input.await());
    }

    @Test
    void seesAWarmUpThatTheRemoteStarted() {
        add();
        for (Quirk quirk : List.of(Quirk.REFUSAL_CARRIES_CODE, Quirk.WARM_UP_READS_ON)) {
            device.power(Power.STANDBY).enable(quirk);
            awaitState("power", "off");
            device.pressPower(true);
            awaitState("power", "warming");
            device.power(Power.ON);
            awaitState("power", "on");
        }
    }

    /** Only the old driver saw the acknowledgement that tells this warm-up from standby. */
    @Test
    void warmingOutlivesADriverSwap() {
        device.enable(Quirk.WARM_UP_READS_OFF);
        add();
        set("power", "on");
        installed.close();
        hub.install(driver, "1.0.1");

        assertThat(get("power")).isEqualTo("warming");
        device.power(Power.ON);
        awaitState("power", "on");
    }

    @Test
    void warmingEndsWithTheTransitionTime() {
        device.enable(Quirk.WARM_UP_READS_ON);
        option("transitionMs", 2000);
        List<Object> seen = watch("power");
        add();
        awaitState("power", "off");
        set("power", "on");

        awaitState("power", "on");
        awaitPolls();
        assertThat(seen).containsExactly("off", "warming", "on");
    }

    /** Christie L series. */
    @Test
    void theDefaultTransitionCoversASlowProjector() {
        assertThat(driver.spec().timing().transition()).isGreaterThan(Duration.ofSeconds(90));
    }

    @Test
    void oneRefusalWhileOnIsNoWarmUp() {
        device.power(Power.ON);
        List<Object> seen = watch("power");
        addQuietly();
        device.mishap(Mishap.NOT_NOW, 1, GET, POWER);
        awaitPolls();
        assertThat(seen).containsOnly("on");
    }

    /** WX9211. */
    @Test
    void coolsWhileEverythingIsRefusedAndThenStarts() {
        device.power(Power.ON)
                .enable(Quirk.REFUSES_IN_COOLING)
                .cooling(Duration.ofHours(1))
                .warmUp(Duration.ZERO);
        addQuietly();
        assertThat(done(run(Command.set("power", "off"))).value()).hasToString("cooling");
        Submission on = submit(Command.set("power", "on"));
        awaitPolls();
        assertThat(state("power")).isEqualTo("cooling");

        device.power(Power.STANDBY);
        done(on.await());
        assertThat(device.power()).isEqualTo(Power.ON);
    }

    /** CP-TW and Christie. */
    @Test
    void anAcknowledgedPowerOnThatDidNothingIsSentAgain() {
        device.warmUp(Duration.ZERO).mishap(Mishap.ACK_ONLY, 1, SET, POWER);
        option("transitionMs", 4000);
        addQuietly();
        set("power", "on");
        assertThat(device.power()).isEqualTo(Power.ON);
    }

    @Test
    void savingStandbyIsNotTakenForWarmUp() {
        device.warmUp(Duration.ZERO).unavailable(0x6020).mishap(Mishap.ACK_ONLY, 1, SET, POWER);
        option("transitionMs", 4000);
        add();
        eventually(() -> assertThat(arrived(GET, 0x6020)).isPositive());
        set("power", "on");
        assertThat(device.power()).isEqualTo(Power.ON);
    }

    @Test
    void wakesAProjectorWhosePortsAreClosed() {
        use(Model.MP_TW4011, "maxell-mp-tw4011")
                .value(0x6001, 2)
                .power(Power.STANDBY)
                .mac("00:00:5e:00:53:01");
        option("macAddress", "00-00-5E-00-53-01");
        option("wakeTarget", "127.0.0.1:" + device.listenForWake());
        add();
        awaitStatus(Status.Detail.COMMUNICATION_ERROR);
        assertThat(device.wakePackets()).isZero();

        set("power", "on");
        assertThat(device.power()).isEqualTo(Power.ON);
        assertThat(device.wakePackets()).isPositive();
    }

    /** MP-WU5603. */
    @Test
    void unreachableMayMeanStandby() {
        device.enable(Quirk.NETWORK_OFF_IN_STANDBY);
        add();
        ended(Outcome.EXPIRED, run(Command.set("power", "on").within(Duration.ofSeconds(1))));
        awaitStatus(Status.Detail.COMMUNICATION_ERROR);

        device.power(Power.ON);
        awaitState("power", "on");
    }

    @Test
    void namesABadWakeOption() {
        option("wakeTarget", "127.0.0.1");
        assertRejected("options.macAddress: is needed");
        option("macAddress", "00:00:5e");
        assertRejected("options.macAddress: '00:00:5e' is not a MAC address");
        option("macAddress", "00:00:5e:00:53:01");
        option("wakeTarget", "127.0.0.1:0");
        assertRejected("options.wakeTarget: needs a port");
    }

    private void assertRejected(String message) {
        add();
        assertThat(awaitStatus(Status.Detail.CONFIGURATION_ERROR)).startsWith(message);
    }
}
