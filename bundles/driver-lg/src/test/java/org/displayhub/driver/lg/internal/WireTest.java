package org.displayhub.driver.lg.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import org.displayhub.api.Command;
import org.displayhub.api.DisplayConfig;
import org.displayhub.api.HubException;
import org.displayhub.api.Outcome;
import org.displayhub.api.Submission;
import org.displayhub.api.Value;
import org.displayhub.simulator.lg.LgSet;
import org.displayhub.simulator.lg.Mishap;
import org.displayhub.simulator.lg.Model;
import org.displayhub.simulator.lg.Power;
import org.displayhub.simulator.lg.Quirk;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class WireTest extends Bench {
    @Test
    void identifyGivesASerialNumberThatLooksLikeProtocol() {
        set.serialNumber("x05OKxNGX12x4").firmware("041350");
        chain.faults().split(3, Duration.ofMillis(1));
        add(1);
        eventually(() -> assertThat(display(1).properties())
                .containsEntry("vendor", "LG")
                .containsEntry("serialNumber", "x05OKxNGX12x4")
                .hasEntrySatisfying(
                        "firmwareVersion", version -> assertThat(version).matches("04\\.?13\\.?50")));
    }

    @Test
    void aReplyThatBeginsWithXSurvivesJunkAndCuts() {
        set.value("dx", 2).enable(Quirk.UPPER_CASE);
        chain.faults().junk("x\0\377x 01 O\r\n").split(1, Duration.ofMillis(1));
        add(1);
        assertThat(get(1, "picture-mode")).isEqualTo("cinema");
        set(1, "volume", 26);
    }

    @ParameterizedTest
    @EnumSource(names = {"LATE_REPLY", "STRAY_REPLY", "DOUBLE_REPLY", "CUT_REPLY", "LOSE_REPLY"})
    void aReplyIsNotCreditedToACommandWithTheSameLetter(Mishap mishap) {
        set.value("kg", 11).value("mg", 77).mishap(mishap, 1, "kg ff");
        timeOutSoon();
        addSettled(1);
        Submission contrast = submit(1, Command.get("contrast"));
        assertThat(get(1, "backlight")).isEqualTo(77L);
        assertThat(done(contrast.await()).value()).isEqualTo(Value.of(11));
    }

    /** Power is what core asks after a silence, and it shares its letter with tuning and the date. */
    @Test
    void aLateReplyIsNotTakenForPower() {
        use(Model.TV, 1);
        List<Object> power = watch("power");
        timeOutSoon();
        addSettled(1);
        set.enable(Quirk.SHORT_TUNE_REPLY).mishap(Mishap.LATE_REPLY, 1, "ma");
        ended(Outcome.UNCONFIRMED, raw(1, "ma 01 00 00 00"));
        assertThat(get(1, "power")).isEqualTo("on");
        assertThat(power).containsOnly("on");
    }

    @Test
    void aKeyWhoseReplyIsLostIsNotPressedAgain() {
        set.mishap(Mishap.LOSE_REPLY, 1, "mc");
        timeOutSoon();
        addSettled(1);
        ended(Outcome.UNCONFIRMED, run(1, key("volume up")));
        get(1, "power");
        assertThat(set.presses(0x02)).isEqualTo(1);
    }

    @Test
    void whatAKeyChangedIsReadAtOnce() {
        set.value("ke", 1);
        addSettled(1);
        done(run(1, key("mute")));
        awaitState(1, "audio-mute", true);
    }

    @ParameterizedTest
    @CsvSource({"10, kf 0a 1e", "16, kf 10 1e", "255, kf ff 1e", "1000, kf 3e8 1e"})
    void theSetIdIsDecimalForUsersAndHexOnTheWire(int id, String request) {
        LgSet other = chain.add(id).power(Power.ON);
        address = chain.serialServer();
        add(id);
        set(id, "volume", 30);
        assertThat(chain.commands()).contains(request);
        assertThat(other.value("kf")).isEqualTo(30);
    }

    @Test
    void theDefaultsAreSetOneOfSignageWithAGap() {
        chain.gap(Duration.ofMillis(100));
        displays().put(DisplayConfig.of("s1", "lg", address));
        set(1, "tile-natural", true);
        assertThat(chain.commands()).contains("dj 01 01");
        assertThat(DRIVER.spec().port()).isEqualTo(9761);
    }

    @ParameterizedTest
    @ValueSource(strings = {"-1", "1001", "0a"})
    void aBadSetIdIsRejected(String id) {
        assertThatThrownBy(() ->
                        displays().put(DisplayConfig.of("s1", "lg", address).withOption("setId", id)))
                .isInstanceOf(HubException.class)
                .hasMessageContaining("options.setId");
    }

    @Test
    void rawRequestsAreWrittenAsInTheManual() {
        set.unavailable("kt");
        add(1);
        assertThat(done(raw(1, " kf 01  1E")).value()).isEqualTo(Value.of("f 01 OK1ex"));
        assertThat(ended(Outcome.REFUSED, raw(1, "kt 01 ff")).message()).contains("t 01 NG");
    }

    @ParameterizedTest
    @ValueSource(strings = {"kg 05", "kg 02 05", "KG 01 05", "kg 01 105", "kg 01 05\rka 01 00", "kg 01 zz"})
    void aMalformedRawRequestIsNotSent(String request) {
        add(1);
        ended(Outcome.INVALID, raw(1, request));
        assertThat(heard(set, "kg")).isZero();
    }
}
