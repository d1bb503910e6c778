package org.displayhub.driver.lg.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.displayhub.api.Command;
import org.displayhub.api.Outcome;
import org.displayhub.api.Status;
import org.displayhub.api.Submission;
import org.displayhub.api.Value;
import org.displayhub.simulator.lg.Mishap;
import org.displayhub.simulator.lg.Model;
import org.displayhub.simulator.lg.Power;
import org.displayhub.simulator.lg.Quirk;
import org.displayhub.simulator.lg.Standby;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class PowerTest extends Bench {
    @ParameterizedTest
    @EnumSource(Standby.class)
    void offIsDoneInEveryFormOfStandby(Standby form) {
        set.standby(form);
        timeOutSoon();
        addSettled(1);
        set(1, "power", "off");
        assertThat(set.power()).isEqualTo(Power.STANDBY);
        assertThat(state(1, "power")).isEqualTo("off");
    }

    @ParameterizedTest
    @EnumSource(Standby.class)
    void onAndThenAnInputWorksFromEveryFormOfStandby(Standby form) {
        set.value("fw", 1).value("xb", 0x70).standby(form).power(Power.STANDBY).startUp(Duration.ofSeconds(2));
        option("macAddress", chain.mac());
        option("wakeTarget", "127.0.0.1:" + chain.listenForWake());
        timeOutSoon();
        add(1);
        Submission on = submit(1, Command.set("power", "on"));
        set(1, "input", "HDMI 1");
        done(on.await());
        assertThat(set.value("xb")).isIn(0x90, 0xa0);
    }

    @ParameterizedTest
    @EnumSource(names = {"REFUSING", "POWER_ONLY"})
    void aSetThatAnswersInStandbyIsOnlineAndAskedOnlyForPower(Standby form) {
        set.standby(form).power(Power.STANDBY);
        pollFast();
        timeOutSoon();
        add(1);
        awaitPolls(set, 4);
        assertThat(set.commands()).containsOnly("ka ff");
        assertThat(display(1).status()).isEqualTo(Status.ONLINE);
        assertThat(ended(Outcome.REFUSED, run(1, Command.get("volume"))).message())
                .contains("standby");
    }

    @Test
    void theReplyToPowerOnMayOutlastTheTimeout() {
        set.power(Power.STANDBY).enable(Quirk.HOLDS_POWER_REPLY).startUp(Duration.ofMillis(2500));
        option("timeoutMs", 1500);
        add(1);
        set(1, "power", "on");
        assertThat(heard(set, "ka 01")).isEqualTo(1);
    }

    @Test
    void aPowerOnThatWasAcknowledgedAndDroppedIsSentAgain() {
        set.power(Power.STANDBY).mishap(Mishap.ACK_ONLY, 1, "ka 01");
        option("transitionMs", 6000);
        add(1);
        set(1, "power", "on");
        assertThat(set.power()).isEqualTo(Power.ON);
    }

    @Test
    void aStartUpThatNeverEndsIsGivenUp() {
        use(Model.TV, 1);
        set.power(Power.STANDBY).startUp(Duration.ofHours(1));
        option("transitionMs", 4000);
        pollFast();
        timeOutSoon();
        add(1);
        set(1, "power", "on");
        assertThat(awaitStatus(1, Status.State.OFFLINE)).startsWith("off or unreachable");
    }

    @Test
    void aSetThatNeverTellsItsInputIsOnAfterTheStartUpTime() {
        set.power(Power.STANDBY).unavailable("xb");
        option("startUpMs", 3000);
        add(1);
        assertThat(set(1, "power", "on").value()).isEqualTo(Value.of("warming"));
        set(1, "volume", 3);
        assertThat(state(1, "power")).isEqualTo("on");
    }

    @ParameterizedTest
    @CsvSource({"SILENT, UNCONFIRMED", "OFF_NETWORK, EXPIRED"})
    void offIsNotDoneForASetThatWasNeverHeard(Standby form, Outcome outcome) {
        set.standby(form).power(Power.STANDBY);
        timeOutSoon();
        add(1);
        assertThat(ended(outcome, run(1, Command.set("power", "off").within(Duration.ofSeconds(5))))
                        .message())
                .contains("off or unreachable");
    }

    @Test
    void aDelayThatWasNeverReadMayBeTheLongest() {
        set.value("fh", 200).delaySecond(Duration.ofMillis(20)).power(Power.STANDBY);
        option("startUpMs", 0);
        timeOutSoon();
        add(1);
        assertThat(set(1, "power", "on").value()).isEqualTo(Value.of("warming"));
        set(1, "volume", 3);
        assertThat(heard(set, "kf 03")).isEqualTo(1);
    }

    @ParameterizedTest
    @EnumSource(names = {"SILENT", "REFUSING"})
    void onOutlastsACoolDown(Standby form) {
        set.standby(form).coolDown(Duration.ofSeconds(2));
        timeOutSoon();
        addSettled(1);
        set(1, "power", "off");
        set(1, "power", "on");
        assertThat(set.power()).isEqualTo(Power.ON);
    }

    @Test
    void noMagicPacketGoesToASetThatAnswers() {
        set.power(Power.STANDBY);
        option("macAddress", chain.mac());
        option("wakeTarget", "127.0.0.1:" + chain.listenForWake());
        add(1);
        awaitState(1, "power", "off");
        set(1, "power", "on");
        assertThat(chain.wakePackets()).isZero();
    }

    @Test
    void aStartByTheRemoteIsWarmingUntilTheInputReads() {
        set.power(Power.STANDBY);
        pollFast();
        add(1);
        awaitState(1, "power", "off");
        set.unavailable("xb").power(Power.ON);
        awaitState(1, "power", "warming");
        set.available("xb");
        awaitState(1, "power", "on");
        eventually(() -> assertThat(display(1).properties()).containsKey("serialNumber"));
    }

    @Test
    void aSwapKeepsTheStartUp() {
        set.power(Power.STANDBY).startUp(Duration.ofHours(1));
        timeOutSoon();
        add(1);
        set(1, "power", "on");
        Submission volume = submit(1, Command.set("volume", 30));
        installed.close();
        hub.install(new LgDriver(), "1.0.1");
        assertThat(get(1, "power")).isEqualTo("warming");
        set.power(Power.ON);
        done(volume.await());
        assertThat(heard(set, "kf 1e")).isEqualTo(1);
    }

    @Test
    void ngSoonAfterAStartIsNotPutDownToItForLong() {
        set.power(Power.STANDBY).enable(Quirk.EXTERNAL_SOUND);
        add(1);
        awaitState(1, "power", "off");
        set(1, "power", "on");
        ended(Outcome.REFUSED, run(1, Command.set("volume", 30).within(Duration.ofSeconds(25))));
    }

    @Test
    void aTvThatPlaysMediaIsNotTakenToBeStarting() {
        use(Model.TV, 1);
        set.enable(Quirk.PLAYBACK);
        add(1);
        awaitState(1, "power", "on");
        assertThat(set(1, "power", "on").value()).isEqualTo(Value.of("on"));
        done(run(1, key("pause")));
        assertThat(set.presses(0xba)).isEqualTo(1);
    }

    @Test
    void noKeyIsPressedUnlessTheOptionSaysSo() {
        set.enable(Quirk.POWER_BY_KEYS_ONLY);
        option("transitionMs", 1000);
        timeOutSoon();
        addSettled(1);
        ended(Outcome.UNCONFIRMED, run(1, Command.set("power", "off")));
        assertThat(heard(set, "mc")).isZero();
    }

    @Test
    void aBadMacAddressIsAConfigurationError() {
        option("macAddress", "00:11");
        add(1);
        assertThat(awaitStatus(1, Status.State.OFFLINE)).contains("options.macAddress");
    }
}
