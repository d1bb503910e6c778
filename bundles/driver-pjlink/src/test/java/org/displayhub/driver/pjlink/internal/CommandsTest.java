package org.displayhub.driver.pjlink.internal;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.displayhub.simulator.pjlink.Power.COOLING;
import static org.displayhub.simulator.pjlink.Power.ON;
import static org.displayhub.simulator.pjlink.Power.STANDBY;
import static org.displayhub.simulator.pjlink.Power.WARMING;

import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Map;
import org.displayhub.api.Action;
import org.displayhub.api.Channel;
import org.displayhub.api.Command;
import org.displayhub.api.Outcome;
import org.displayhub.api.Status;
import org.displayhub.api.Submission;
import org.displayhub.api.Subscription;
import org.displayhub.simulator.pjlink.Auth;
import org.displayhub.simulator.pjlink.Profile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every command of class 1 and 2, with the lines of the protocol's tables. */
class CommandsTest extends Bench {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            power                  | %1POWR ? | %1POWR=0             | off
            power                  | %1POWR ? | %1POWR=1             | on
            power                  | %1POWR ? | %1POWR=2             | cooling
            power                  | %1POWR ? | %1POWR=3             | warming
            input                  | %2INPT ? | %2INPT=3A            | 3A
            video-mute             | %1AVMT ? | %1AVMT=11            | true
            video-mute             | %1AVMT ? | %1AVMT=21            | false
            video-mute             | %1AVMT ? | %1AVMT=31            | true
            audio-mute             | %1AVMT ? | %1AVMT=11            | false
            audio-mute             | %1AVMT ? | %1AVMT=21            | true
            audio-mute             | %1AVMT ? | %1AVMT=30            | false
            av-mute                | %1AVMT ? | %1AVMT=31            | true
            av-mute                | %1AVMT ? | %1AVMT=11            | false
            faults                 | %1ERST ? | %1ERST=000000        | []
            faults                 | %1ERST ? | %1ERST=120000        | [{part=fan, severity=warning}, {part=lamp, severity=error}]
            faults                 | %1ERST ? | %1ERST=002100        | [{part=temperature, severity=error}, {part=cover, severity=warning}]
            faults                 | %1ERST ? | %1ERST=000012        | [{part=filter, severity=warning}, {part=other, severity=error}]
            faults                 | %1ERST ? | %1ERST=ERR4          | [{part=other, severity=error}]
            lamp-hours             | %1LAMP ? | %1LAMP=1200 1 980 0  | 1200
            lamp-lit               | %1LAMP ? | %1LAMP=1200 1 980 0  | true
            filter-hours           | %2FILT ? | %2FILT=99999         | 99999
            freeze                 | %2FREZ ? | %2FREZ=1             | true
            freeze                 | %2FREZ ? | %2FREZ=0             | false
            input-resolution       | %2IRES ? | %2IRES=1920x1080     | 1920x1080
            input-resolution       | %2IRES ? | %2IRES=-             | none
            input-resolution       | %2IRES ? | %2IRES=*             | unknown
            recommended-resolution | %2RRES ? | %2RRES=1920x1200     | 1920x1200
            replacement-lamps      | %2RLMP ? | %2RLMP=DT-1 DT-2     | [DT-1, DT-2]
            replacement-filters    | %2RFIL ? | %2RFIL=              | []
            """)
    void reads(String channel, String query, String reply, String value) {
        device.override(query, reply);
        add();
        assertThat(get(channel)).hasToString(value);
        assertThat(device.received()).contains(query);
    }

    @ParameterizedTest
    @CsvSource({
        "power, on, off, %1POWR 1, %1POWR 0",
        "input, 3A, 31, %2INPT 3A, %1INPT 31",
        "input, 61, 11, %2INPT 61, %1INPT 11",
        "video-mute, true, false, %1AVMT 11, %1AVMT 10",
        "audio-mute, true, false, %1AVMT 21, %1AVMT 20",
        "av-mute, true, false, %1AVMT 31, %1AVMT 30",
        "freeze, true, false, %2FREZ 1, %2FREZ 0"
    })
    void sets(String channel, String first, String second, String firstLine, String secondLine) {
        if (channel.equals("power")) {
            device.power(STANDBY);
        }
        add();
        set(channel, first);
        assertThat(state(channel)).hasToString(first);
        set(channel, second);
        assertThat(state(channel)).hasToString(second);
        assertThat(changes()).containsExactly(firstLine, secondLine);
    }

    @ParameterizedTest
    @CsvSource({"volume, %2SVOL 1, %2SVOL 0", "microphone-volume, %2MVOL 1, %2MVOL 0"})
    void steps(String channel, String up, String down) {
        add();
        done(run(Command.of(channel, Action.INCREMENT).withValue(2)));
        done(run(Command.of(channel, Action.DECREMENT)));
        assertThat(changes()).containsExactly(up, up, down);
        assertThat(channel(channel).actions()).containsExactly(Action.INCREMENT, Action.DECREMENT);
    }

    @Test
    void neverRepeatsAStepWhoseReplyWasLost() {
        device.ignore("%2SVOL");
        timeOutSoon();
        add();
        ended(Outcome.UNCONFIRMED, run(Command.of("volume", Action.INCREMENT)));
        assertThat(changes()).containsExactly("%2SVOL 1");
    }

    @Test
    void identifies() {
        device.name("Saal Süd = 2").text("INF1", "Acme Inc").text("INF2", "P 1").text("INFO", "");
        addAndSettle();
        assertThat(display().properties())
                .isEqualTo(Map.of(
                        "name",
                        "Saal Süd = 2",
                        "vendor",
                        "Acme Inc",
                        "modelId",
                        "P 1",
                        "serialNumber",
                        "SIM0001",
                        "firmwareVersion",
                        "1.0.0",
                        "pjlinkClass",
                        "2"));
        assertThat(device.received())
                .containsSubsequence(
                        "%1CLSS ?",
                        "%1NAME ?",
                        "%1INF1 ?",
                        "%1INF2 ?",
                        "%1INFO ?",
                        "%2SNUM ?",
                        "%2SVER ?",
                        "%2INST ?",
                        "%2INNM ?11",
                        "%2INNM ?3A");
    }

    @Test
    void sendsNoClass2CommandToAClass1Device() {
        use(Profile.CLASS1);
        add();
        ended(Outcome.UNSUPPORTED, run(Command.set("freeze", true)));
        addAndSettle();
        assertThat(device.received()).contains("%1INPT ?", "%1INST ?").allMatch(line -> line.startsWith("%1"));
        assertThat(channelIds())
                .containsExactly(
                        "power", "input", "video-mute", "audio-mute", "av-mute", "faults", "lamp-hours", "lamp-lit");
    }

    @Test
    void hasAChannelForEachOfEightLamps() {
        device.lamps(1, 2, 3, 4, 5, 6, 7, 99_999);
        addAndSettle();
        assertThat(state("lamp-2-hours")).isEqualTo(2L);
        assertThat(state("lamp-8-lit")).isEqualTo(true);
        assertThat(count("%1LAMP ?")).isEqualTo(1);
        assertThat(get("lamp-8-hours")).isEqualTo(99_999L);
    }

    @Test
    void dropsAPartThatTheDeviceLacks() {
        use(Profile.MAXELL);
        add();
        ended(Outcome.UNSUPPORTED, run(Command.of("microphone-volume", Action.INCREMENT)));
        assertThat(channelIds()).contains("volume").doesNotContain("microphone-volume");
    }

    @Test
    void aDroppedChannelReturnsWithNewFirmware() {
        device.filterHours(-1);
        pollFast();
        add();
        eventually(() -> assertThat(display().properties()).containsKey("firmwareVersion"));
        eventually(() -> assertThat(channelIds()).doesNotContain("filter-hours"));
        device.unplug();
        awaitStatus(Status.Detail.COMMUNICATION_ERROR);
        device.filterHours(7).text("SVER", "2.0.0").replug();
        awaitState("filter-hours", 7L);
    }

    @Test
    void whatWasLearnedOutlivesASwap() {
        device.lamps(1, 2).filterHours(-1).auth(Auth.MD5, "secret42");
        config = config.withPassword("secret42");
        Subscription first = install();
        addAndSettle();
        List<Channel> learned = displays().channels(ID);
        assertThat(channelIds()).contains("lamp-2-hours").doesNotContain("filter-hours");

        first.close();
        awaitStatus(Status.Detail.HANDLER_MISSING_ERROR);
        device.override("%2INST", "%2INST=ERR3")
                .override("%1LAMP", "%1LAMP=ERR3")
                .clearLog();
        Submission input = submit(Command.set("input", "HDMI 2"));
        hub.install(new PjLinkDriver(), "1.0.1");
        done(input.await());
        assertThat(displays().channels(ID)).isEqualTo(learned);
        assertThat(device.received()).doesNotContain("PJLINK 2", "%2FILT ?");
    }

    @Test
    void identifiesAgainAfterFallingSilentHalfway() {
        device.onRequest(request -> {
            if (request.command().equals("%1INF1 ?")) {
                device.faults().silent(true);
            }
        });
        option("idleMs", 20_000);
        timeOutSoon();
        pollFast();
        add();
        eventually(() -> assertThat(device.commands()).contains("%1INF1 ?"));
        awaitStatus(Status.Detail.COMMUNICATION_ERROR);
        device.onRequest(request -> {});
        device.faults().silent(false);
        eventually(() -> assertThat(display().properties()).containsEntry("vendor", "DisplayHub"));
    }

    @Test
    void doesNotRepeatAValueThatWasRefused() {
        device.override("%1INPT 32", "%1INPT=ERR2");
        add();
        assertThat(ended(Outcome.REFUSED, run(Command.set("input", "32"))).message())
                .contains("ERR2");
        assertThat(changes()).containsExactly("%1INPT 32");
    }

    @Test
    void aFailureHasTheFaultsRead() {
        pollOnce();
        addAndSettle();
        device.errors("200000").override("%2FREZ 1", "%2FREZ=ERR4");
        ended(Outcome.REFUSED, run(Command.set("freeze", true)));
        awaitState("faults", List.of(Map.of("part", "fan", "severity", "error")));
        assertOnline();
    }

    @Test
    void onWaitsOutCooling() {
        device.power(COOLING);
        add();
        awaitState("power", "cooling");
        Submission on = submit(Command.set("power", "on"));
        device.power(STANDBY);
        done(on.await());
        awaitState("power", "on");
    }

    @Test
    void anInputWaitsOutWarming() {
        device.power(WARMING);
        add();
        awaitState("power", "warming");
        Submission input = submit(Command.set("input", "HDMI 2"));
        device.power(ON);
        done(input.await());
        assertThat(device.input()).isEqualTo("32");
    }

    @ParameterizedTest
    @CsvSource({
        "%2SVER ?, %2SVER ?, %2SVER=1.0.0",
        "powr ?, %1POWR ?, %1POWR=1",
        "%1AVMT 11, %1AVMT 11, %1AVMT=OK",
        "%1ABCD x y, %1ABCD x y, %1ABCD=ERR1"
    })
    void passesRawCommands(String typed, String sent, String reply) {
        add();
        assertThat(done(displays().sendRaw(ID, typed, "").await()).value()).hasToString(reply);
        assertThat(device.received()).contains(sent);
    }

    @Test
    void sendsNoMalformedRawCommand() {
        add();
        for (String typed : List.of("%1POWR", "%1POWER 0", "%1POWR ?\r%1POWR 0", "%1NAME " + "x".repeat(129))) {
            ended(Outcome.INVALID, displays().sendRaw(ID, typed, "").await());
        }
        assertThat(changes()).isEmpty();
    }

    @Test
    void notificationsPromptAQueryAndAreNotBelieved() throws IOException {
        InetSocketAddress hubPort;
        try (DatagramSocket free =
                new DatagramSocket(new InetSocketAddress(device.socketAddress().getAddress(), 0))) {
            hubPort = new InetSocketAddress(device.socketAddress().getAddress(), free.getLocalPort());
        }
        option("notificationPort", hubPort.getPort());
        pollOnce();
        addAndSettle();
        device.notifyTo(hubPort);

        device.input("31");
        awaitState("input", "31");
        device.errors("000010");
        awaitState("faults", List.of(Map.of("part", "filter", "severity", "warning")));
        for (String forged : List.of("%2POWR=0\r", "%2LKUP=00:11:22:aa:bb:cc\r")) {
            long before = count("%1POWR ?");
            try (DatagramSocket forger = new DatagramSocket(
                    new InetSocketAddress(device.socketAddress().getAddress(), 0))) {
                forger.send(new DatagramPacket(forged.getBytes(US_ASCII), forged.length(), hubPort));
            }
            eventually(() -> assertThat(count("%1POWR ?")).isGreaterThan(before));
            assertThat(state("power")).isEqualTo("on");
        }
        device.pressPower(false);
        awaitState("power", "off");
    }
}
