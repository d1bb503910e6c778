package org.displayhub.simulator.pjlink;

import static java.time.Duration.ofHours;
import static java.time.Duration.ofMillis;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.ConnectException;
import org.displayhub.simulator.Client;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuirksTest extends PjlinkTestBase {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            CLSS_AS_CLASS           | ON      | %1CLSS ? -> %1CLSS=Class 2
            CLSS_AS_VERSION         | ON      | %1CLSS ? -> %1CLSS=Version2
            EMPTY_LINES             | ON      | %1POWR ? ->  -> %1POWR=1
            STATUS_AFTER_SET        | STANDBY | %1POWR 1 -> %1POWR=OK -> %1powr=0; %1POWR ? -> %1POWR=1
            STATUS_BEFORE_REPLY     | ON      | %1INPT 31 -> %1powr=1 -> %1INPT=OK
            INST_NEEDS_POWER        | WARMING | %1INST ? -> %1INST=ERR3
            POWR_BUSY_IN_TRANSITION | COOLING | %1POWR ? -> %1POWR=ERR3
            WARM_UP_READS_ON        | WARMING | %1POWR ? -> %1POWR=1; %1INPT ? -> %1INPT=ERR3
            COOLING_READS_STANDBY   | COOLING | %1POWR ? -> %1POWR=0; %1POWR 1 -> %1POWR=ERR3
            POWER_ON_LAGS           | STANDBY | %1POWR 1 -> %1POWR=OK; %1POWR ? -> %1POWR=0
            DEAF_AFTER_POWER_CHANGE | STANDBY | %1POWR 1 -> %1POWR=OK; %1POWR ?
            HANGS_ON_FREQUENT_POLLS | ON      | %1LAMP ? -> %1LAMP=1200 1; %1LAMP ? -> %1LAMP=1200 1; %1POWR ?
            AVMT_REPORTS_LAST_SET   | ON      | %1AVMT 20 -> %1AVMT=OK; %1AVMT ? -> %1AVMT=20
            AVMT_BOTH_ONLY          | ON      | %1AVMT 11 -> %1AVMT=ERR2; %1AVMT 31 -> %1AVMT=OK
            AVMT_AUDIO_ONLY         | ON      | %1AVMT 31 -> %1AVMT=ERR2; %1AVMT 21 -> %1AVMT=OK
            AVMT_SILENT_TOGGLE      | ON      | %1AVMT 30; %1AVMT ? -> %1AVMT=31; %1AVMT 31; %1AVMT ? -> %1AVMT=30
            INPUT_RELEASES_MUTE     | ON      | %1AVMT 31 -> %1AVMT=OK; %1INPT 31 -> %1INPT=OK; %1AVMT ? -> %1AVMT=30
            NO_INNM                 | ON      | %2INNM ?31 -> %2INNM=ERR1; %2FREZ ? -> %2FREZ=0
            CLASS2_COMMANDS_FAIL    | ON      | %1CLSS ? -> %1CLSS=2; %2INST ? -> %2INST=ERR1
            LATIN1_TEXT             | ON      | %1NAME ? -> %1NAME=Süd
            """)
    void showsOnTheWire(Quirk quirk, Power power, String exchanges) throws IOException {
        device.name("Süd").power(power).enable(quirk);
        if (!quirk.defaultTime().isZero()) {
            device.enable(quirk, ofHours(1));
        }
        expect(exchanges.split("; ", -1));
        device.disable(quirk).power(Power.ON);
        expect("%1POWR ? -> %1POWR=1");
    }

    @Test
    void lowerCaseSparesText() throws IOException {
        play(device.enable(Quirk.LOWER_CASE), """
                P> pjlink 0
                C> %1POWR 1
                P> %1powr=ok
                C> %1NAME ?
                P> %1name=Projector
                """);
    }

    @Test
    void goingOnBeforeTheLineFeedIsNoViolation() throws IOException {
        device.enable(Quirk.CRLF).faults().split(1, ofMillis(1));
        try (Client client = Client.greeted(device)) {
            assertThat(client.ask("%1POWR ?")).isEqualTo("\n%1POWR=0");
            assertThat(client.ask("%1POWR ?")).isEqualTo("\n%1POWR=0");
            assertThat(client.finish()).isEqualTo("\n<EOF>");
        }
        assertThat(device.violations()).isEmpty();
    }

    @Test
    void aLaggingStartArrives() throws IOException {
        device.enable(Quirk.POWER_ON_LAGS, ofMillis(20));
        expect("%1POWR 1 -> %1POWR=OK");
        await().until(() -> device.power() == Power.ON);
    }

    @Test
    void ignoresOnAfterCooling() throws IOException {
        device.power(Power.ON).enable(Quirk.IGNORES_ON_AFTER_COOLING, ofHours(1));
        expect("%1POWR 0 -> %1POWR=OK", "%1POWR 1 -> %1POWR=OK", "%1POWR ? -> %1POWR=0");
    }

    @Test
    void theNetworkSleepsInStandbyAfterTheLastReply() throws IOException {
        device.power(Power.ON).enable(Quirk.NETWORK_OFF_IN_STANDBY);
        expect("%1POWR 0 -> %1POWR=OK -> <EOF>");
        assertThatThrownBy(() -> ask("%1POWR ?")).isInstanceOf(ConnectException.class);
        device.pressPower(true);
        expect("%1POWR ? -> %1POWR=1");
    }

    @Test
    void deafInStandby() throws IOException {
        play(device.enable(Quirk.DEAF_IN_STANDBY), "");
        device.pressPower(true);
        expect("%1POWR ? -> %1POWR=1");
    }

    @Test
    void pipeliningMisfires() throws IOException {
        try (Client client = Client.greeted(device)) {
            device.enable(Quirk.PIPELINING_DROPS_COMMAND);
            assertThat(client.ask("%1CLSS ?\r%1POWR 1")).isEqualTo("%1CLSS=2");
            device.enable(Quirk.PIPELINING_FAILS_AUTH);
            assertThat(client.ask("%1POWR ?\r%1POWR 1")).isEqualTo("%1POWR=0");
            assertThat(client.line()).isEqualTo("PJLINK ERRA");
        }
    }

    @Test
    void takesAnIllegalInputCode() throws IOException {
        device.power(Power.ON).inputs("11", "30");
        expect("%1INST ? -> %1INST=11 30", "%1INPT 30 -> %1INPT=OK", "%1INPT ? -> %1INPT=30");
    }
}
