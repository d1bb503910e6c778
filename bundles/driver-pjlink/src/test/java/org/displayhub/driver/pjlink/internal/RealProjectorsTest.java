package org.displayhub.driver.pjlink.internal;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.displayhub.simulator.pjlink.Power.COOLING;
import static org.displayhub.simulator.pjlink.Power.STANDBY;

import java.io.IOException;
import java.net.Socket;
import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.displayhub.api.Action;
import org.displayhub.api.Command;
import org.displayhub.api.CommandResult;
import org.displayhub.api.Outcome;
import org.displayhub.api.Status;
import org.displayhub.api.Submission;
import org.displayhub.simulator.Faults;
import org.displayhub.simulator.Received;
import org.displayhub.simulator.pjlink.Auth;
import org.displayhub.simulator.pjlink.Profile;
import org.displayhub.simulator.pjlink.Quirk;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What projectors do in the field, in the order of the table in docs/pjlink.md. */
class RealProjectorsTest extends Bench {
    @ParameterizedTest
    @EnumSource(names = {"NONE", "MD5", "SHA256"})
    void lowerCase(Auth method) {
        device.enable(Quirk.LOWER_CASE).auth(method, "secret42");
        config = config.withPassword("secret42");
        assertWorks();
    }

    @ParameterizedTest
    @CsvSource({"Class 1, 1", "Version1, 1", "Class 2, 2", "unknown, 1", "'', 1", "ERR1, 1"})
    void classInWords(String reply, String pjlinkClass) {
        device.override("%1CLSS", "%1CLSS=" + reply);
        addAndSettle();
        assertThat(display().properties()).containsEntry("pjlinkClass", pjlinkClass);
        assertThat(channelIds().contains("freeze")).isEqualTo(pjlinkClass.equals("2"));
    }

    @ParameterizedTest
    @EnumSource(names = {"EMPTY_LINES", "CRLF", "STATUS_AFTER_SET", "STATUS_BEFORE_REPLY"})
    void extraLines(Quirk quirk) {
        device.enable(quirk);
        assertWorks();
    }

    @Test
    void lineFeedAlone() {
        device.override("%2FILT", "%2FILT=12\n".getBytes(US_ASCII));
        add();
        assertThat(get("filter-hours")).isEqualTo(12L);
    }

    @Test
    void err3InStandbyAndWarmUp() {
        device.power(STANDBY)
                .warmUp(Duration.ofSeconds(1))
                .enable(Quirk.INST_NEEDS_POWER, Quirk.POWR_BUSY_IN_TRANSITION);
        pollFast();
        List<Status.State> seen = addAndWatch();
        eventually(() -> assertThat(device.commands()).contains("%2INST ?"));
        awaitPolls();
        assertThat(inputs().options()).isEmpty();

        device.pressPower(true);
        awaitState("input", "11");
        eventually(() -> assertThat(inputs().find("HDMI 1")).isPresent());
        assertThat(seen).doesNotContain(Status.State.OFFLINE);
    }

    @Test
    void silenceRoundAPowerChange() {
        device.power(STANDBY).enable(Quirk.DEAF_AFTER_POWER_CHANGE, Duration.ofMillis(1500));
        timeOutSoon();
        List<Status.State> seen = addAndWatch();
        awaitState("power", "off");
        Submission on = submit(Command.set("power", "on"));
        set("input", "31");
        done(on.await());
        assertThat(seen).doesNotContain(Status.State.OFFLINE);
    }

    @Test
    void powerOnLags() {
        device.power(STANDBY).enable(Quirk.POWER_ON_LAGS, Duration.ofSeconds(2));
        add();
        Submission on = submit(Command.set("power", "on"));
        set("input", "31");
        done(on.await());
        assertThat(state("power")).isEqualTo("on");
    }

    @Test
    void powerOnIsIgnoredJustAfterCooling() {
        device.enable(Quirk.IGNORES_ON_AFTER_COOLING, Duration.ofSeconds(2))
                .power(COOLING)
                .power(STANDBY);
        add();
        set("power", "on");
        assertThat(device.power().name()).isEqualTo("ON");
    }

    @Test
    void powerOnNeverTakes() {
        device.power(STANDBY).override("%1POWR 1", "%1POWR=OK");
        add();
        awaitState("power", "off");
        CommandResult result = run(Command.set("power", "on").within(Duration.ofSeconds(3)));
        assertThat(result.outcome()).isIn(Outcome.UNCONFIRMED, Outcome.REFUSED);
        assertThat(state("power")).isEqualTo("off");
    }

    @ParameterizedTest
    @CsvSource({"NETWORK_OFF_IN_STANDBY, connection refused", "DEAF_IN_STANDBY, no PJLink greeting"})
    void noNetworkInStandby(Quirk quirk, String cause) {
        device.power(STANDBY).enable(quirk);
        timeOutSoon();
        pollFast();
        add();
        assertThat(awaitStatus(Status.Detail.COMMUNICATION_ERROR)).contains(cause, "standby");
        assertThat(state("power")).isNull();

        device.pressPower(true);
        awaitState("power", "on");
        assertOnline();
    }

    @ParameterizedTest
    @EnumSource(names = {"REFUSED", "QUEUED"})
    void oneConnectionOnly(Faults.SecondConnection treatment) throws IOException {
        device.auth(Auth.MD5, "secret42").faults().secondConnection(treatment);
        config = config.withPassword("secret42");
        pollOnce();
        addAndSettle();
        assertThat(device.peakConnections()).isEqualTo(1);

        Submission input;
        try (Socket other = otherController()) {
            int before = device.totalConnections();
            input = submit(Command.set("input", "31"));
            eventually(() -> assertThat(device.totalConnections()).isGreaterThan(before));
            other.shutdownOutput();
        }
        done(input.await());
    }

    @Test
    void anotherControllerRenewsTheChallenge() throws IOException {
        device.auth(Auth.MD5, "secret42").enable(Quirk.NEW_CONNECTION_RENEWS_CHALLENGE);
        config = config.withPassword("secret42");
        option("idleMs", 20_000);
        List<Status.State> seen = addAndWatch();
        get("power");
        otherController().close();
        done(run(Command.of("volume", Action.INCREMENT)));
        assertThat(device.speakerVolume()).isEqualTo(11);
        assertThat(count("PJLINK 2")).isEqualTo(1);
        assertThat(seen).doesNotContain(Status.State.OFFLINE);
    }

    @Test
    void anAbortiveCloseWouldBlockTheDevice() {
        device.faults().blockAfterAbort(Duration.ofHours(1));
        device.override("%2IRES", "junk\r".repeat(20_000)).ignore("%2RRES");
        timeOutSoon();
        add();
        for (String channel : List.of("input-resolution", "recommended-resolution")) {
            assertThat(run(Command.get(channel).within(Duration.ofSeconds(2))).outcome())
                    .isNotEqualTo(Outcome.DONE);
        }
        set("input", "31");
        assertThat(device.totalConnections()).isGreaterThan(1);
    }

    @Test
    void anIdleConnectionIsDroppedUnseen() {
        option("idleMs", 20_000);
        pollOnce();
        device.faults().idleForget(Duration.ofMillis(300));
        add();
        awaitState("filter-hours", 300L);
        eventually(() -> {
            List<Received> log = device.log();
            assertThat(Duration.ofNanos(
                            simulator.now() - log.get(log.size() - 1).nanos()))
                    .isGreaterThan(Duration.ofSeconds(1));
        });
        int before = device.totalConnections();
        assertThat(get("power")).isEqualTo("on");
        assertThat(device.totalConnections()).isGreaterThan(before);
        assertOnline();
    }

    @Test
    void theDeviceClosesAfterEachReply() {
        device.auth(Auth.MD5, "secret42").faults().closeAfterReply(true);
        config = config.withPassword("secret42");
        add();
        set("input", "HDMI 2");
        set("video-mute", true);
        assertThat(device.input()).isEqualTo("32");
        assertThat(device.videoMuted()).isTrue();
    }

    @Test
    void pipelinedCommandsMisfire() {
        device.enable(Quirk.PIPELINING_DROPS_COMMAND).faults().delay(Duration.ofMillis(10));
        add();
        Stream.generate(() -> submit(Command.of("volume", Action.INCREMENT)))
                .limit(20)
                .toList()
                .forEach(step -> done(step.await()));
        assertThat(device.speakerVolume()).isEqualTo(30);
    }

    @Test
    void frequentLampAndErrorPollsHangTheDevice() {
        device.enable(Quirk.HANGS_ON_FREQUENT_POLLS);
        pollFast();
        add();
        awaitState("lamp-hours", 1200L);
        awaitPolls();
        assertThat(device.commands()).containsOnlyOnce("%1LAMP ?", "%1ERST ?");
    }

    @Test
    void lampAndErrorPollsCanBeTurnedOff() {
        device.lamps(1, 2);
        option("poll", "faults=off, lamp-hours=off");
        pollFast();
        add();
        awaitState("filter-hours", 300L);
        assertThat(get("lamp-hours")).isEqualTo(1L);
        awaitPolls();
        assertThat(device.commands()).containsOnlyOnce("%1LAMP ?").doesNotContain("%1ERST ?");
    }

    @Test
    void muteQueryRepeatsTheLastValueSet() {
        device.enable(Quirk.AVMT_REPORTS_LAST_SET);
        add();
        assertThat(get("video-mute")).isEqualTo(false);
        set("video-mute", true);
        set("audio-mute", true);
        set("video-mute", false);
        set("audio-mute", false);
        assertThat(changes()).containsExactly("%1AVMT 11", "%1AVMT 21", "%1AVMT 10", "%1AVMT 20");
    }

    @Test
    void onlyBothMutesTogether() {
        device.enable(Quirk.AVMT_BOTH_ONLY);
        add();
        set("video-mute", true);
        set("video-mute", false);
        assertThat(ended(Outcome.REFUSED, run(Command.set("audio-mute", true))).message())
                .contains("av-mute");
        assertThat(changes()).containsExactly("%1AVMT 11", "%1AVMT 31", "%1AVMT 30", "%1AVMT 21");
        assertThat(channel("audio-mute").actions()).containsExactly(Action.GET);
    }

    @Test
    void onlyAudioMute() {
        device.enable(Quirk.AVMT_AUDIO_ONLY);
        add();
        assertThat(ended(Outcome.REFUSED, run(Command.set("video-mute", true))).message())
                .contains("audio-mute");
        set("audio-mute", true);
        assertThat(changes()).containsExactly("%1AVMT 11", "%1AVMT 31", "%1AVMT 21");
    }

    @ParameterizedTest
    @ValueSource(strings = {"av-mute", "video-mute"})
    void muteTogglesWithoutAReply(String channel) {
        device.enable(Quirk.AVMT_SILENT_TOGGLE, Quirk.AVMT_BOTH_ONLY);
        timeOutSoon();
        add();
        for (boolean muted : List.of(true, true, false, false)) {
            set(channel, muted);
            assertThat(device.videoMuted()).isEqualTo(muted);
        }
        assertThat(changes()).filteredOn(line -> line.startsWith("%1AVMT 3")).containsExactly("%1AVMT 31", "%1AVMT 30");
    }

    @Test
    void anInputSwitchReleasesTheMute() {
        device.enable(Quirk.INPUT_RELEASES_MUTE)
                .videoMuted(true)
                .audioMuted(true)
                .inputSwitch(Duration.ofMillis(300));
        pollOnce();
        addAndSettle();
        set("input", "31");
        awaitState("video-mute", false);
        awaitState("audio-mute", false);
    }

    @Test
    void noLamp() {
        device.lamps();
        pollFast();
        option("poll", "lamp-hours");
        add();
        eventually(() -> assertThat(channelIds()).contains("power").doesNotContain("lamp-hours", "lamp-lit"));
        awaitPolls();
        assertThat(count("%1LAMP ?")).isEqualTo(1);
        assertThat(get("faults")).isEqualTo(List.of());
        assertOnline();
    }

    @Test
    void class2CommandsFail() {
        device.enable(Quirk.CLASS2_COMMANDS_FAIL);
        add();
        awaitInputs("11 RGB 1", "21 Video 1", "31 Digital 1", "32 Digital 2");
        set("input", "Digital 2");
        eventually(() -> assertThat(channelIds()).doesNotContain("freeze", "filter-hours"));
    }

    @Test
    void class2CommandsAreIgnored() {
        device.ignore("%2");
        timeOutSoon();
        add();
        set("input", "Digital 2");
        assertThat(device.input()).isEqualTo("32");
        assertOnline();
    }

    @Test
    void illegalCodesAndAChangingList() {
        use(Profile.CLASS1).inputs("11", "30");
        pollFast();
        add();
        awaitInputs("11 RGB 1", "30 Digital 0");
        set("input", "30");
        assertThat(changes()).containsExactly("%1INPT 30");

        device.inputs("11", "32").input("32");
        awaitInputs("11 RGB 1", "32 Digital 2");
    }

    @ParameterizedTest
    @CsvSource({"auto, 53fc64, Süd", "Shift_JIS, 89ef8b638eba, 会議室", "UTF-8, 53fc64, S\ufffdd"})
    void nameNotInUtf8(String charset, String bytes, String name) {
        device.override("%1NAME", HexFormat.of().parseHex("25314e414d453d" + bytes + "0d"));
        option("charset", charset);
        add();
        eventually(() -> assertThat(display().properties()).containsEntry("name", name));
    }

    @Test
    void anUnknownCharsetIsAConfigurationError() {
        option("charset", "Klingon");
        add();
        assertThat(awaitStatus(Status.Detail.CONFIGURATION_ERROR)).contains("options.charset", "Klingon");
    }

    private void assertWorks() {
        device.power(STANDBY);
        add();
        set("power", "on");
        set("input", "HDMI 2");
        set("video-mute", true);
        assertThat(get("lamp-hours")).isEqualTo(1200L);
        assertThat(changes()).containsExactly("%1POWR 1", "%1INPT 32", "%1AVMT 11");
    }

    /** Connects, and reads the greeting. */
    private Socket otherController() throws IOException {
        Socket socket = new Socket(device.socketAddress().getAddress(), device.port());
        socket.setSoTimeout(30_000);
        assertThat(socket.getInputStream().readNBytes(18)).startsWith("PJLINK 1 ".getBytes(US_ASCII));
        return socket;
    }
}
