package org.displayhub.driver.pjlink.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.displayhub.simulator.pjlink.Power.STANDBY;

import java.time.Duration;
import org.displayhub.api.Command;
import org.displayhub.api.Outcome;
import org.displayhub.api.Submission;
import org.displayhub.simulator.pjlink.Profile;
import org.displayhub.simulator.pjlink.Quirk;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InputsTest extends Bench {
    @Test
    void takesNamesFromTheDevice() {
        add();
        awaitInputs("11 VGA", "21 Video", "31 HDMI 1", "32 HDMI 2", "3A DisplayPort", "61 Whiteboard");
        set("input", "displayport");
        set("input", "Digital 2");
        assertThat(changes()).containsExactly("%2INPT 3A", "%1INPT 32");
    }

    @Test
    void takesNamesFromTheChristieTable() {
        use(Profile.CHRISTIE);
        add();
        awaitInputs("11 COMPUTER IN", "23 VIDEO", "31 HDMI 1", "33 HDMI 2", "36 HDBaseT", "37 SDI", "51 LAN");
    }

    @Test
    void takesNamesFromTheMaxellTable() {
        use(Profile.MAXELL).enable(Quirk.NO_INNM);
        add();
        awaitInputs(
                "11 COMPUTER IN 1",
                "12 COMPUTER IN 2",
                "23 VIDEO",
                "31 HDMI1",
                "33 HDMI2",
                "41 USB TYPE A",
                "51 LAN",
                "52 Network 2");
    }

    @ParameterizedTest
    @CsvSource({"christie-lw751i, 31 HDMI 1", "anything at all, 31 Digital 1"})
    void theUserMayNameTheModel(String model, String input) {
        use(Profile.CLASS1).inputs("31").input("31");
        config = config.withModel(model);
        add();
        awaitInputs(input);
    }

    @ParameterizedTest
    @CsvSource({
        "CHRISTIE, HDMI 2, 33",
        "MAXELL, HDMI 1, 31",
        "CLASS2, HDMI 2, 32",
        "CLASS1, Digital 1, 31",
        "CLASS2, Laptop, 21"
    })
    void onThenInputByNameWorksOnAColdDeviceThatHidesItsInputs(Profile profile, String name, String code) {
        use(profile).power(STANDBY).warmUp(Duration.ofMillis(500)).enable(Quirk.INST_NEEDS_POWER);
        option("inputNames", "21=Laptop");
        add();
        Submission on = submit(Command.set("power", "on"));
        set("input", name);
        done(on.await());
        assertThat(device.input()).isEqualTo(code);
    }

    @Test
    void staysOpenToNamesThatTheDeviceTellsOnlyWhenOn() {
        device.power(STANDBY).override("%2INNM", "%2INNM=ERR3");
        add();
        eventually(() -> assertThat(inputs().find("Digital 2")).isPresent());
        Submission on = submit(Command.set("power", "on"));
        Submission input = submit(Command.set("input", "HDMI 2"));
        device.clearOverrides();
        done(on.await());
        done(input.await());
        assertThat(device.input()).isEqualTo("32");
    }

    @Test
    void anUnknownNameSendsNothingAndListsTheInputs() {
        add();
        assertThat(ended(Outcome.INVALID, run(Command.set("input", "SCART"))).message())
                .contains("31 (HDMI 1)");
        assertThat(changes()).isEmpty();
    }

    @Test
    void takesCodesWhereTheDeviceListsNothing() {
        use(Profile.CLASS1).override("%1INST", "%1INST=ERR1");
        add();
        set("input", "32");
        ended(Outcome.INVALID, run(Command.set("input", "31\r%1POWR 0")));
        ended(Outcome.REFUSED, run(Command.set("input", "3A")));
        assertThat(changes()).containsExactly("%1INPT 32");
        assertThat(get("input")).isEqualTo("32");
    }
}
