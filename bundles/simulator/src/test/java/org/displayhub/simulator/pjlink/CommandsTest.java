package org.displayhub.simulator.pjlink;

import static java.time.Duration.ofHours;
import static java.time.Duration.ofMillis;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.util.HexFormat;
import org.displayhub.simulator.Client;
import org.displayhub.simulator.Violation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CommandsTest extends PjlinkTestBase {
    @Test
    void class1() throws IOException {
        device.lamps(1200, 980).errors("001020");
        expect(
                "%1POWR ? -> %1POWR=0",
                "%1INPT ? -> %1INPT=ERR3",
                "%1AVMT 31 -> %1AVMT=ERR3",
                "%1LAMP ? -> %1LAMP=1200 0 980 0",
                "%1powr 1 -> %1POWR=OK",
                "%1POWR 1 -> %1POWR=OK",
                "%1POWR 2 -> %1POWR=ERR2",
                "%1POWR ? -> %1POWR=1",
                "%1LAMP ? -> %1LAMP=1200 1 980 1",
                "%1INST ? -> %1INST=11 21 31 32",
                "%1INPT 31 -> %1INPT=OK",
                "%1INPT 39 -> %1INPT=ERR2",
                "%1INPT 3A -> %1INPT=ERR2",
                "%1INPT ? -> %1INPT=31",
                "%1ERST ? -> %1ERST=001020",
                "%1NAME ? -> %1NAME=Projector",
                "%1NAME x -> %1NAME=ERR2",
                "%1INF1 ? -> %1INF1=DisplayHub",
                "%1INF2 ? -> %1INF2=Simulator 2",
                "%1INFO ? -> %1INFO=Simulated",
                "%1CLSS ? -> %1CLSS=2",
                "%1WHAT ? -> %1WHAT=ERR1",
                "%1SNUM ? -> %1SNUM=ERR1");
        assertThat(device.violations()).isEmpty();
    }

    @Test
    void class2() throws IOException {
        device.power(Power.ON).text("IRES", "-");
        expect(
                "%2INST ? -> %2INST=11 21 31 32 3A 61",
                "%2INPT 3A -> %2INPT=OK",
                "%2INPT ? -> %2INPT=3A",
                "%2INNM ?31 -> %2INNM=HDMI 1",
                "%2INNM ?39 -> %2INNM=ERR2",
                "%2SNUM ? -> %2SNUM=SIM0001",
                "%2SVER ? -> %2SVER=1.0.0",
                "%2IRES ? -> %2IRES=-",
                "%2RRES ? -> %2RRES=1920x1200",
                "%2FILT ? -> %2FILT=300",
                "%2RLMP ? -> %2RLMP=LMP-100",
                "%2RFIL ? -> %2RFIL=FLT-100",
                "%2SVOL 1 -> %2SVOL=OK",
                "%2SVOL ? -> %2SVOL=ERR2",
                "%2MVOL 0 -> %2MVOL=OK",
                "%2FREZ 1 -> %2FREZ=OK",
                "%2FREZ ? -> %2FREZ=1",
                "%2POWR ? -> %2POWR=ERR1");
        assertThat(device.speakerVolume()).isEqualTo(11);
        assertThat(device.microphoneVolume()).isEqualTo(9);
    }

    @Test
    void muteReportsTheWholeState() throws IOException {
        device.power(Power.ON);
        expect(
                "%1AVMT ? -> %1AVMT=30",
                "%1AVMT 11 -> %1AVMT=OK",
                "%1AVMT ? -> %1AVMT=11",
                "%1AVMT 21 -> %1AVMT=OK",
                "%1AVMT ? -> %1AVMT=31",
                "%1AVMT 10 -> %1AVMT=OK",
                "%1AVMT ? -> %1AVMT=21",
                "%1AVMT 41 -> %1AVMT=ERR2");
    }

    @Test
    void maxell() throws IOException {
        expect(
                PjlinkDevice.start(simulator, Profile.MAXELL).power(Power.WARMING),
                "%1POWR ? -> %1POWR=1",
                "%1CLSS ? -> %1CLSS=2",
                "%1INF1 ? -> %1INF1=maxell",
                "%1INF2 ? -> %1INF2=MP-TW4011",
                "%1INST ? -> %1INST=11 12 23 31 33 41 51 52",
                "%2INNM ?33 -> %2INNM=HDMI2",
                "%2SVER ? -> %2SVER=",
                "%2RLMP ? -> %2RLMP=",
                "%2MVOL 1 -> %2MVOL=ERR1");
    }

    @Test
    void christie() throws IOException {
        expect(
                PjlinkDevice.start(simulator, Profile.CHRISTIE),
                "%1CLSS ? -> %1CLSS=1",
                "%1INF1 ? -> %1INF1=CHRISTIE",
                "%1INF2 ? -> %1INF2=LWU701i",
                "%1INST ? -> %1INST=11 23 31 33 36 37 51",
                "%2INST ? -> %2INST=ERR1");
    }

    @Test
    void isBusyInTransitions() throws IOException {
        device.warmUp(ofHours(1)).cooling(ofHours(1)).inputSwitch(ofHours(1));
        expect("%1POWR 1 -> %1POWR=OK", "%1POWR ? -> %1POWR=3", "%1INPT 31 -> %1INPT=ERR3", "%1POWR 0 -> %1POWR=ERR3");
        device.power(Power.ON);
        expect("%1INPT 31 -> %1INPT=OK", "%1INPT ? -> %1INPT=ERR3");
        expect("%1POWR 0 -> %1POWR=OK", "%1POWR ? -> %1POWR=2", "%1POWR 1 -> %1POWR=ERR3");
    }

    @Test
    void transitionsEnd() throws IOException {
        device.warmUp(ofMillis(20)).cooling(ofMillis(20)).inputSwitch(ofMillis(20));
        device.pressPower(true);
        await().until(() -> ask("%1POWR ?").equals("%1POWR=1"));
        expect("%1INPT 31 -> %1INPT=OK");
        await().until(() -> ask("%1INPT ?").equals("%1INPT=31"));
        device.pressPower(false);
        await().until(() -> ask("%1POWR ?").equals("%1POWR=0"));
    }

    @Test
    void hasFromNoLampToEight() throws IOException {
        device.lamps().filterHours(-1);
        expect("%1LAMP ? -> %1LAMP=ERR1", "%2FILT ? -> %2FILT=ERR1");
        device.lamps(1, 2, 3, 4, 5, 6, 7, 99_999);
        expect("%1LAMP ? -> %1LAMP=1 0 2 0 3 0 4 0 5 0 6 0 7 0 99999 0");
        assertThatThrownBy(() -> device.lamps(new int[9])).hasMessageContaining("at most 8");
    }

    @Test
    void sendsTheNameInUtf8() throws IOException {
        device.name("Saal Süd");
        try (Client client = Client.greeted(device)) {
            client.send("%1NAME ?\r");
            assertThat(client.socket.getInputStream().readNBytes(17))
                    .isEqualTo(
                            HexFormat.ofDelimiter(" ").parseHex("25 31 4E 41 4D 45 3D 53 61 61 6C 20 53 C3 BC 64 0D"));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "POWR ?",
                "%1POWR?",
                "%1POWR ",
                "%1POW ?",
                "%xPOWR ?",
                "\n%1POWR ?",
                "PJLINK 2",
                "917b76ff542042d8b6634825e474396e%1POWR ?"
            })
    void aMalformedLineGetsNoReply(String line) throws IOException {
        try (Client client = Client.greeted(device)) {
            assertThat(client.ask(line + "\r%1CLSS ?")).isEqualTo("%1CLSS=2");
        }
        assertThat(device.violations()).extracting(Violation::kind).containsExactly(Violation.Kind.MALFORMED);
    }

    @Test
    void overridesReplaceTheReplyAndTheEffect() throws IOException {
        device.override("%1POWR 1", "%1POWR=ERR4")
                .overrideOnce("%1POWR", "what?")
                .ignore("%1LAMP");
        expect("%1POWR 1 -> what?", "%1POWR 1 -> %1POWR=ERR4", "%1LAMP ?", "%1POWR ? -> %1POWR=0");
        device.clearOverrides();
        expect("%1POWR 1 -> %1POWR=OK");
    }
}
