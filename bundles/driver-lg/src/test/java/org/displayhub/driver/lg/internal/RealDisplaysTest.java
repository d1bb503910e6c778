package org.displayhub.driver.lg.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.displayhub.api.Action;
import org.displayhub.api.Command;
import org.displayhub.api.Outcome;
import org.displayhub.api.Status;
import org.displayhub.api.Submission;
import org.displayhub.api.Value;
import org.displayhub.simulator.lg.Model;
import org.displayhub.simulator.lg.Power;
import org.displayhub.simulator.lg.Quirk;
import org.displayhub.simulator.lg.Standby;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What real displays have been reported to do, one report a test. */
class RealDisplaysTest extends Bench {
    @Test
    void aSetThatIsSilentInStandbyIsPolledForPowerAloneAndStillSwitchedOn() {
        use(Model.TV, 1);
        set.power(Power.STANDBY);
        pollFast();
        timeOutSoon();
        add(1);
        assertThat(awaitStatus(1, Status.State.OFFLINE)).startsWith("off or unreachable");
        awaitPolls(set, 2);
        assertThat(set.commands()).containsOnly("ka ff");

        set(1, "power", "on");
        assertThat(set.power()).isEqualTo(Power.ON);
        awaitStatus(1, Status.State.ONLINE);
    }

    @Test
    void ngToPowerOnFromASetThatIsOnIsSuccess() {
        set.enable(Quirk.REFUSES_ON_WHEN_ON);
        addSettled(1);
        assertThat(set(1, "power", "on").value()).isEqualTo(Value.of("on"));
        assertThat(heard(set, "ka 01")).isEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void commandsWaitUntilAReadSucceeds(boolean refusesMeanwhile) {
        set.power(Power.STANDBY).startUp(Duration.ofHours(1));
        if (refusesMeanwhile) {
            set.enable(Quirk.REFUSES_WHILE_STARTING);
        }
        timeOutSoon();
        add(1);
        Submission on = submit(1, Command.set("power", "on"));
        Submission volume = submit(1, Command.set("volume", 30));
        assertThat(done(on.await()).value()).isEqualTo(Value.of("warming"));
        awaitPolls(set, 2);
        assertThat(heard(set, "kf")).isZero();

        set.power(Power.ON);
        done(volume.await());
        assertThat(set.value("kf")).isEqualTo(30);
        assertThat(heard(set, "kf 1e")).isEqualTo(1);
    }

    @Test
    void requestsHaveATwoDigitIdAndABareCarriageReturn() {
        List<String> sent = new CopyOnWriteArrayList<>();
        addSettled(1);
        displays().trace("s1", traffic -> sent.add(traffic.text()));
        set(1, "volume", 5);
        eventually(() -> assertThat(sent).contains("kf 01 05<CR>"));
    }

    @Test
    void keysAreAFallbackForPower() {
        set.enable(Quirk.POWER_BY_KEYS_ONLY);
        option("powerKeys", true);
        option("timeoutMs", 600);
        addSettled(1);
        set(1, "power", "off");
        assertThat(set.power()).isEqualTo(Power.STANDBY);
        set(1, "power", "on");
        assertThat(set.power()).isEqualTo(Power.ON);
        assertThat(List.of(set.presses(0xc5), set.presses(0xc4))).containsExactly(1, 1);
    }

    @ParameterizedTest
    @CsvSource({"THREE_DIGIT_ID, threeDigitId, kf 001 05", "UNPADDED_DATA, unpaddedData, kf 01 5"})
    void otherSpellingsAreOptions(Quirk quirk, String option, String request) {
        set.enable(quirk);
        option(option, true);
        add(1);
        set(1, "volume", 5);
        assertThat(chain.commands()).contains(request);
        assertThat(set.value("kf")).isEqualTo(5);
    }

    @Test
    void anEchoAndLineEndsAreSkipped() {
        use(Model.TV, 1);
        set.enable(Quirk.ECHOES).value("kg", 0x21);
        add(1);
        set(1, "volume", 16);
        assertThat(get(1, "contrast")).isEqualTo(33L);
    }

    @Test
    void theMagicPacketIsRepeatedUntilTheNetworkIsBack() {
        set.value("fw", 1).standby(Standby.OFF_NETWORK).power(Power.STANDBY).enable(Quirk.WAKES_NETWORK_ONLY);
        chain.loseWakePackets(2);
        option("macAddress", chain.mac());
        option("wakeTarget", "127.0.0.1:" + chain.listenForWake());
        add(1);
        assertThat(awaitStatus(1, Status.State.OFFLINE)).contains("off or unreachable", "network ready");
        assertThat(chain.wakePackets()).isZero();

        set(1, "power", "on");
        assertThat(set.power()).isEqualTo(Power.ON);
        assertThat(chain.wakePackets()).isGreaterThanOrEqualTo(3);
    }

    @Test
    void videoMuteIsASoftOffThatKeepsTheNetwork() {
        set.standby(Standby.OFF_NETWORK);
        add(1);
        set(1, "video-mute", true);
        assertThat(set.value("kd")).isEqualTo(1);
        assertThat(get(1, "power")).isEqualTo("on");
    }

    @Test
    void aDroppedConnectionDoesNotMeanOff() {
        List<Object> power = watch("power");
        pollFast();
        addSettled(1);
        chain.resetConnections();
        awaitPolls(set, 2);
        set(1, "volume", 7);
        assertThat(chain.totalConnections()).isGreaterThan(1);
        assertThat(power).containsOnly("on");
    }

    @Test
    void aConnectionThatStopsWorkingIsReplaced() {
        pollFast();
        timeOutSoon();
        addSettled(1);
        chain.faults().silent(true);
        eventually(() -> assertThat(chain.totalConnections()).isGreaterThan(1));
        chain.faults().silent(false);
        set(1, "volume", 7);
        assertThat(set.value("kf")).isEqualTo(7);
    }

    @Test
    void silenceOnOneReadCostsThatReadAlone() {
        set.unanswered("kd ff");
        pollFast();
        timeOutSoon();
        addSettled(1);
        assertThat(ended(Outcome.UNCONFIRMED, run(1, Command.get("video-mute"))).message())
                .contains("kd ff", "no reply");
        set(1, "volume", 9);
        set.clearLog();
        awaitPolls(set, 12);
        assertThat(heard(set, "kd ff")).isLessThan(4);
        assertThat(display(1).status()).isEqualTo(Status.ONLINE);
    }

    @Test
    void ngFromAHealthySetIsNoFaultAndNoZero() {
        set.unavailable("dw", "sv 07", "kt");
        addSettled(1);
        assertThat(get(1, "faults")).isEqualTo(List.of());
        assertThat(ended(Outcome.REFUSED, run(1, Command.get("balance"))).value())
                .isNull();
        assertThat(state(1, "balance")).isNull();
        assertThat(display(1).status()).isEqualTo(Status.ONLINE);
    }

    @Test
    void volumeIsStaleWhileSoundGoesElsewhere() {
        pollFast();
        addSettled(1);
        set.enable(Quirk.EXTERNAL_SOUND);
        ended(Outcome.REFUSED, run(1, Command.get("volume")));
        assertThat(display(1).state().get("volume").stale()).isTrue();
        eventually(
                () -> assertThat(display(1).state().get("audio-mute").stale()).isTrue());

        set.value("ke", 0).disable(Quirk.EXTERNAL_SOUND);
        awaitState(1, "audio-mute", true);
        set(1, "volume", 12);
    }

    @Test
    void ngIsNotRememberedOnceTheModeHasChanged() {
        set.enable(Quirk.MODES_LOCK_SETTINGS).value("jq", 3);
        add(1);
        assertThat(ended(Outcome.REFUSED, run(1, Command.set("backlight", 40))).message())
                .contains("NG", "mg 28");
        set(1, "energy-saving", "off");
        set(1, "backlight", 40);
        assertThat(set.value("mg")).isEqualTo(40);
    }

    @Test
    void theInputIsReadAgainWhileItSwitches() {
        set.value("xb", 0x90).inputSwitch(Duration.ofSeconds(2));
        addSettled(1);
        Object old = state(1, "input");
        assertThat(set(1, "input", "DisplayPort").value().plain()).isNotEqualTo(old);
        assertThat(set.value("xb")).isIn(0xc0, 0xd0);
    }

    @Test
    void anInputOutsideTheListIsKept() {
        set.value("xb", 0xee);
        add(1);
        assertThat(get(1, "input").toString()).containsIgnoringCase("ee");
    }

    @Test
    void nothingIsChangedFromAnUnknownState() {
        set.unanswered("ka ff", "kg ff");
        timeOutSoon();
        add(1);
        awaitStatus(1, Status.State.OFFLINE);
        assertThat(state(1, "power")).isNull();
        set.available("ka ff");
        assertThat(run(1, Command.of("contrast", Action.INCREMENT)).outcome()).isNotEqualTo(Outcome.DONE);
        assertThat(set.commands()).allMatch(command -> command.endsWith("ff"));
    }

    @Test
    void thePowerOnDelayIsAllowedFor() {
        set.value("fh", 249).delaySecond(Duration.ofMillis(15));
        option("startUpMs", 0);
        timeOutSoon();
        addSettled(1);
        awaitState(1, "power-on-delay", 249L);
        set(1, "power", "off");
        assertThat(set(1, "power", "on").value()).isEqualTo(Value.of("warming"));
        set(1, "volume", 3);
        assertThat(heard(set, "kf 03")).isEqualTo(1);
    }

    @Test
    void whenNothingAnswersTheMessageNamesTheCauses() {
        timeOutSoon();
        add(26);
        assertThat(awaitStatus(26, Status.State.OFFLINE))
                .contains("Set ID 26", "service menu", "for service only", "cable");
        assertThat(ended(Outcome.EXPIRED, run(26, Command.set("volume", 1).within(Duration.ofSeconds(1))))
                        .message())
                .contains("off or unreachable", "Set ID 26");
    }
}
