package org.displayhub.driver.hitachi.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.displayhub.simulator.hitachi.Action.INCREMENT;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.displayhub.api.Command;
import org.displayhub.api.Outcome;
import org.displayhub.api.Status;
import org.displayhub.simulator.hitachi.Auth;
import org.displayhub.simulator.hitachi.Port;
import org.displayhub.simulator.hitachi.Quirk;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The MD5 challenge, whenever it comes. */
@OnBothPorts
class AuthenticationTest extends Bench {
    AuthenticationTest(Port port) {
        super(port);
    }

    private static final String DIGEST = "e3d97429adffa11bce1f7275813d4bde";

    @BeforeEach
    void lock() {
        device.auth(port, Auth.ON).password("password").challenge("a572f60c");
        password("password");
    }

    /** Steps on a first connection and on a later one, which relies on what the first showed. */
    private void stepsOnEachConnection() {
        pollPowerOnly();
        add();
        done(run(increment("focus")));
        for (int i = 0; i < 2; i++) {
            awaitState("power", "on");
            device.resetConnections();
            assertThat(get("power")).isEqualTo("on");
            done(run(increment("focus")));
        }
        assertThat(device.steps(FOCUS)).isEqualTo(3);
        assertThat(arrived(INCREMENT, FOCUS)).isEqualTo(3);
    }

    @Test
    void signsEveryCommandButTheFirstProbe() {
        device.enable(Quirk.DIGEST_EVERY_TIME);
        stepsOnEachConnection();
        assertThat(device.received().stream().skip(1)).allMatch(line -> line.startsWith(DIGEST));
    }

    @Test
    void answersWithABlankPassword() {
        device.password("");
        password("");
        stepsOnEachConnection();
        assertThat(device.received()).last().asString().startsWith("eeabf13e7ada86d7a67f0c33ed1d19cf");
    }

    @Test
    void aBlankPasswordMaySkipTheChallenge() {
        device.password("").enable(Quirk.BLANK_PASSWORD_SKIPS_CHALLENGE);
        password("");
        stepsOnEachConnection();
    }

    /** With an hour's timeout, any wait for the challenge would outlast the commands' deadlines. */
    @Test
    void doesNotWaitForAChallengeThatNeverComes() {
        device.auth(port, Auth.OFF);
        option("timeoutMs", 3_600_000);
        stepsOnEachConnection();
        assertThat(device.received()).allMatch(line -> line.startsWith("BE EF") || line.startsWith("02 0D"));
    }

    @Test
    void takesALateChallenge() {
        device.auth(port, Auth.LATE);
        stepsOnEachConnection();
    }

    @Test
    void takesASplitChallenge() {
        device.challenge("").faults().split(3, Duration.ofMillis(20));
        stepsOnEachConnection();
    }

    /** CP-WX4021N. */
    @Test
    void takesAChallengeThatOnlyACommandDraws() {
        device.auth(port, Auth.ON_DEMAND).enable(Quirk.IGNORES_CHECKSUM);
        timeOutSoon();
        stepsOnEachConnection();
    }

    @Test
    void copesWithAProjectorThatHangsUpAfterEachReply() {
        device.faults().closeAfterReply(true);
        addQuietly();
        set("freeze", true);
        assertThat(device.value(FREEZE)).isEqualTo(1);
    }

    @Test
    void followsAuthenticationBeingSwitchedOnAndOff() {
        device.auth(port, Auth.OFF);
        timeOutSoon();
        addQuietly();
        for (Auth auth : List.of(Auth.ON, Auth.OFF)) {
            device.auth(port, auth).restartNetwork();
            assertThat(get("power")).isEqualTo("on");
            done(run(increment("focus")));
        }
        assertThat(device.steps(FOCUS)).isEqualTo(2);
    }

    @Test
    void aWrongPasswordIsTriedOncePerCommand() {
        password("guess");
        add();
        assertThat(awaitStatus(Status.Detail.CONFIGURATION_ERROR)).isEqualTo("the projector rejected the password");
        assertThat(device.received()).hasSize(2);

        ended(Outcome.DENIED, run(Command.set("freeze", true)));
        assertThat(device.received()).hasSize(3);

        password("password");
        add();
        set("freeze", true);
    }

    @Test
    void saysThatAPasswordIsMissing() {
        device.enable(Quirk.CLOSES_AFTER_WRONG_DIGEST);
        password("");
        add();
        assertThat(awaitStatus(Status.Detail.CONFIGURATION_ERROR)).isEqualTo("the projector wants a password");
    }

    /** CP-X265. */
    @Test
    void aNewPasswordAppliesAfterTheNetworkRestarts() {
        device.enable(Quirk.SETTINGS_NEED_RESTART).restartNetwork();
        addQuietly();
        device.password("other");
        set("freeze", true);

        device.restartNetwork();
        ended(Outcome.DENIED, run(Command.get("power")));
        password("other");
        add();
        set("freeze", false);
    }

    /** CP-EX301N. */
    @Test
    void anOpenPortThatNeverAnswersIsOffline() {
        device.enable(Quirk.NETWORK_NEVER_ANSWERS);
        timeOutSoon();
        add();
        assertThat(awaitStatus(Status.Detail.COMMUNICATION_ERROR)).contains("no reply");
        assertThat(display().state()).isEmpty();
    }

    @Test
    void tracesMaskTheDigest() {
        addQuietly();
        List<String> lines = new CopyOnWriteArrayList<>();
        displays().trace(ID, traffic -> lines.add(traffic.text()));
        set("input", "hdmi1");

        eventually(() -> assertThat(lines).anyMatch(line -> line.contains("0E D2 01 00 00 20 03 00")));
        assertThat(lines).noneMatch(line -> line.contains("e3d974") || line.contains("65 33 64 39"));
    }
}
