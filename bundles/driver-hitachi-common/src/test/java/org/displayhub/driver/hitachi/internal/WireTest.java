package org.displayhub.driver.hitachi.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.displayhub.simulator.hitachi.Action.EXECUTE;
import static org.displayhub.simulator.hitachi.Action.GET;
import static org.displayhub.simulator.hitachi.Action.INCREMENT;
import static org.displayhub.simulator.hitachi.Action.SET;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.displayhub.api.Command;
import org.displayhub.api.Outcome;
import org.displayhub.simulator.Received;
import org.displayhub.simulator.hitachi.Auth;
import org.displayhub.simulator.hitachi.Mishap;
import org.displayhub.simulator.hitachi.Port;
import org.displayhub.simulator.hitachi.Quirk;
import org.junit.jupiter.api.Test;

/** Frames, replies, pacing and what is sent again. */
@OnBothPorts
class WireTest extends Bench {
    WireTest(Port port) {
        super(port);
    }

    @Test
    void sendsTheFramesOfTheManuals() {
        device.auth(port, Auth.OFF);
        addQuietly();
        set("input", "HDMI 1");
        done(run(increment("brightness")));
        done(run(execute("auto-adjust")));
        set("power", "off");
        set("power", "on");

        Map.of(
                        "BE EF 03 06 00 BA D2 01 00 00 60 01 00", "4D",
                        "BE EF 03 06 00 2A D3 01 00 00 60 00 00", "DD",
                        "BE EF 03 06 00 19 D3 02 00 00 60 00 00", "ED",
                        "BE EF 03 06 00 0E D2 01 00 00 20 03 00", "37",
                        "BE EF 03 06 00 EF D2 04 00 03 20 00 00", "53",
                        "BE EF 03 06 00 91 D0 06 00 0A 20 00 00", "AA")
                .forEach((frame, checksum) -> assertThat(device.received())
                        .anyMatch(line ->
                                line.matches(port == Port.TCP_23 ? frame : "02 0D " + frame + " " + checksum + " ..")));
    }

    @Test
    void leavesTheGapBetweenAllRequests() {
        add();
        set("brightness", 6);
        awaitState("filter-hours", (long) device.filterHours());

        List<Received> log = device.log();
        assertThat(log).hasSizeGreaterThan(15);
        for (int i = 1; i < log.size(); i++) {
            assertThat(Duration.ofNanos(log.get(i).nanos() - log.get(i - 1).nanos()))
                    .isGreaterThanOrEqualTo(Duration.ofMillis(40));
        }
    }

    @Test
    void closesAnIdleConnectionBeforeTheProjectorDoes() {
        assertThat(driver.spec().timing().idle()).isLessThan(Duration.ofSeconds(30));
        option("idleMs", 300);
        addQuietly();
        eventually(() -> assertThat(device.openConnections()).isZero());

        done(run(increment("focus")));
        assertThat(device.steps(FOCUS)).isEqualTo(1);
    }

    @Test
    void theProjectorsIdleCloseIsNoFault() {
        device.faults().idleClose(Duration.ofSeconds(1));
        addQuietly();
        eventually(() -> assertThat(device.openConnections()).isZero());
        assertOnline();

        device.faults().clear();
        done(run(increment("focus")));
        assertThat(device.steps(FOCUS)).isEqualTo(1);
    }

    @Test
    void readsSplitRepliesWhoseDataLooksLikeReplyCodes() {
        device.value(BRIGHTNESS, 0x1506).faults().split(1, Duration.ofMillis(5));
        addQuietly();
        assertThat(get("brightness")).isEqualTo(0x1506L);
    }

    @Test
    void dropsAStaleReply() {
        device.value(BRIGHTNESS, 7).mishap(Mishap.STALE_REPLY, 1, GET, BRIGHTNESS);
        addQuietly();
        assertThat(get("brightness")).isEqualTo(7L);
        if (port == Port.TCP_9715) {
            assertThat(device.received())
                    .map(line -> line.substring(line.length() - 2))
                    .doesNotHaveDuplicates();
        }
    }

    @Test
    void aLateReplyIsNotTakenForTheNext() {
        device.value(BRIGHTNESS, 7).value(0x2004, -3).mishap(Mishap.LATE_REPLY, 1, GET, BRIGHTNESS);
        timeOutSoon();
        addQuietly();
        assertThat(get("brightness")).isEqualTo(7L);
        assertThat(get("contrast")).isEqualTo(-3L);
    }

    @Test
    void sendsAgainAfterANak() {
        device.mishap(Mishap.NAK, 2, SET, FREEZE).mishap(Mishap.NAK, 1, INCREMENT, FOCUS);
        addQuietly();
        set("freeze", true);
        done(run(increment("focus")));

        assertThat(device.value(FREEZE)).isEqualTo(1);
        assertThat(device.steps(FOCUS)).isEqualTo(1);
    }

    @Test
    void givesUpAfterThreeNaks() {
        device.mishap(Mishap.NAK, 100, SET, FREEZE);
        addQuietly();
        assertThat(ended(Outcome.REFUSED, run(Command.set("freeze", true))).message())
                .contains("did not understand");
        assertThat(arrived(SET, FREEZE)).isEqualTo(3);
        assertOnline();
    }

    @Test
    void waitsOutBusyAndDoesNotTakeItForAWrongPassword() {
        device.mishap(Mishap.BUSY, 4, INCREMENT, FOCUS);
        addQuietly();
        done(run(increment("focus")));

        assertThat(device.steps(FOCUS)).isEqualTo(1);
        assertThat(device.totalConnections()).isEqualTo(1);
        assertOnline();
    }

    @Test
    void takesAnyTwoBytesAfterARefusal() {
        device.enable(Quirk.REFUSAL_CARRIES_CODE).mishap(Mishap.NOT_NOW, 1, INCREMENT, FOCUS);
        addQuietly();
        done(run(increment("focus")));
        assertThat(device.steps(FOCUS)).isEqualTo(1);
    }

    @Test
    void neverRepeatsAStepOrAResetWhoseReplyIsLost() {
        device.mishap(Mishap.LOSE_REPLY, 1, INCREMENT, FOCUS).mishap(Mishap.LOSE_REPLY, 1, EXECUTE, 0x240A);
        timeOutSoon();
        addQuietly();
        ended(Outcome.UNCONFIRMED, run(increment("focus")));
        ended(Outcome.UNCONFIRMED, run(execute("lens-memory-clear").withValue(2)));

        assertThat(arrived(INCREMENT, FOCUS)).isEqualTo(1);
        assertThat(arrived(EXECUTE, 0x240A)).isEqualTo(1);
    }

    @Test
    void aDestructiveCommandNeedsConfirmationAndIsNotSentAgainAfterANak() {
        device.mishap(Mishap.NAK, 1, EXECUTE, 0x240A);
        addQuietly();
        ended(Outcome.INVALID, run(Command.set("lens-memory-clear", 2)));
        ended(Outcome.REFUSED, run(Command.set("lens-memory-clear", 2).confirmed()));
        assertThat(arrived(EXECUTE, 0x240A)).isEqualTo(1);
    }

    @Test
    void takesRawRequestsAsWordsOrBytes() {
        addQuietly();
        assertThat(done(raw("set 2000 d")).value()).hasToString("ACK");
        assertThat(done(raw(" GET 2000 ")).value()).hasToString("000D");
        assertThat(done(raw("be ef 03 06 00 19 D3 02 00 00 60 00 00")).value()).hasToString("0001");
        done(raw("decrement 2003"));
        done(raw("set 2731 0202"));

        assertThat(device.value(BRIGHTNESS)).isEqualTo(-1);
        assertThat(device.commands()).endsWith("BE EF 03 06 00 62 ED 01 00 31 27 02 02");
    }

    @Test
    void sendsNoMalformedRawRequest() {
        addQuietly();
        device.clearLog();
        for (String bad : List.of(
                "",
                "get",
                "get 60",
                "get 6000 1",
                "set 2000",
                "set 2000 10000",
                "get 6000\nget 2000",
                "BE EF 03 06 00 D3 19 02 00 00 60 00 00")) {
            ended(Outcome.INVALID, raw(bad));
        }
        assertThat(device.received()).isEmpty();
    }
}
