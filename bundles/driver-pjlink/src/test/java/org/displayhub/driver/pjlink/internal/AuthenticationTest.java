package org.displayhub.driver.pjlink.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.displayhub.api.Command;
import org.displayhub.api.Outcome;
import org.displayhub.api.Status;
import org.displayhub.simulator.pjlink.Auth;
import org.displayhub.simulator.pjlink.ProbeReaction;
import org.displayhub.simulator.pjlink.Quirk;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class AuthenticationTest extends Bench {
    private static final String PROBE = "PJLINK 2";

    AuthenticationTest() {
        config = config.withPassword("secret42");
    }

    @ParameterizedTest
    @CsvSource({
        "0a1b2c3d, secret42, 917b76ff542042d8b6634825e474396e",
        "498e4a67, JBMIAProjectorLink, 5d8409bc1c3fa39749434aa3a5c38682",
        "0a1b2c3d, room1, 00626b9a496cc00de9bb1e8e4872d27a"
    })
    void md5Vectors(String challenge, String password, String digest) {
        device.auth(Auth.MD5, password).fixedChallenge(challenge);
        config = config.withPassword(password).withOption("auth", "md5");
        add();
        eventually(() -> assertThat(device.received()).hasSizeGreaterThan(1));
        assertThat(device.received().get(0)).isEqualTo(digest + "%1POWR ?");
        assertThat(device.received().get(1)).startsWith("%");
    }

    @ParameterizedTest
    @CsvSource({
        "secret42, 00112233445566778899aabbccddeeff, 00f1e2d3c4b5a69788796a5b4c3d2e1f, a1a2d6ccc61b1fb5006acc7862bee3e191e823894841f62fd6c0193a441a3aac",
        "JBMIAProjectorLink, 3db25e10f69c47a85adb24cf361897e0, c14b279e603d8a5f17e849ba360f2dc5, 70ab129eac6924d4c129c9c4fcf45be42e1e776325a66db67e5b6eee50f2a692"
    })
    void sha256Vectors(String password, String theirs, String ours, String digest) {
        device.auth(Auth.SHA256, password).fixedRandom(theirs);
        config = config.withPassword(password);
        ByteBuffer fixed = ByteBuffer.wrap(HexFormat.of().parseHex(ours)).order(ByteOrder.LITTLE_ENDIAN);
        driver = new PjLinkDriver(() -> (fixed.hasRemaining() ? fixed : fixed.rewind()).getLong());
        add();
        eventually(() -> assertThat(device.received()).hasSizeGreaterThan(2));
        assertThat(device.received()).startsWith(PROBE, ours + digest + "%1POWR ?");
        assertThat(device.received().get(2)).startsWith("%");
    }

    @Test
    void drawsNewRandomBytesForEachConnection() {
        device.auth(Auth.SHA256_OR_MD5, "secret42").fixedRandom("0".repeat(32));
        addAndSettle();
        get("power");
        assertThat(device.received().stream().filter(line -> line.length() > 96).map(line -> line.substring(0, 32)))
                .hasSizeGreaterThan(1)
                .doesNotHaveDuplicates();
    }

    @Test
    void sendsNoDigestUnlessAsked() {
        addAndSettle();
        assertThat(device.received()).allMatch(line -> line.startsWith("%"));
    }

    @ParameterizedTest
    @EnumSource(ProbeReaction.class)
    void fallsBackToMd5AndRemembers(ProbeReaction reaction) {
        device.auth(Auth.MD5, "secret42").probeReaction(reaction);
        addAndSettle();
        set("input", "31");
        assertThat(count(PROBE)).isEqualTo(1);
    }

    @Test
    void outlastsADeviceThatTheProbeBlocks() {
        device.auth(Auth.MD5, "secret42")
                .probeReaction(ProbeReaction.SILENCE)
                .enable(Quirk.BLOCKED_AFTER_PROBE, Duration.ofSeconds(3));
        pollFast();
        add();
        set("input", "31");
        assertThat(count(PROBE)).isEqualTo(1);
    }

    @Test
    void probesAgainWhenARememberedMd5IsRefused() {
        device.auth(Auth.MD5, "secret42");
        addAndSettle();
        device.auth(Auth.SHA256);
        set("input", "31");
        assertOnline();
    }

    @Test
    void neverDowngradesOnceSha256WasSeen() {
        device.auth(Auth.SHA256, "secret42");
        addAndSettle();
        device.auth(Auth.MD5).clearLog();
        assertThat(ended(Outcome.DENIED, run(Command.get("power"))).message()).contains("no longer offers SHA-256");
        assertThat(device.received()).containsOnly(PROBE);
    }

    @Test
    void sha256OnlyNeverSendsMd5() {
        device.auth(Auth.MD5, "secret42");
        option("auth", "sha256");
        add();
        assertThat(awaitStatus(Status.Detail.CONFIGURATION_ERROR)).contains("does not offer SHA-256");
        assertThat(device.received()).containsOnly(PROBE);
    }

    @Test
    void theUnprobedVariantIsAnOptIn() {
        device.auth(Auth.SHA256_DIRECT, "secret42");
        add();
        awaitStatus(Status.Detail.CONFIGURATION_ERROR);
        option("auth", "sha256-direct");
        add();
        assertThat(get("power")).isEqualTo("on");
    }

    @ParameterizedTest
    @CsvSource({"MD5, 32", "SHA256_OR_MD5, 96"})
    void aWrongPasswordIsDeniedUntilItIsCorrected(Auth method, int digestLength) {
        device.auth(method, "other");
        add();
        ended(Outcome.DENIED, run(Command.set("power", "off")));
        assertThat(awaitStatus(Status.Detail.CONFIGURATION_ERROR))
                .contains("password")
                .doesNotContain("secret42");
        assertThat(device.received()).allMatch(line -> line.equals(PROBE) || line.indexOf('%') == digestLength);

        config = config.withPassword("other");
        add();
        assertThat(get("power")).isEqualTo("on");
    }

    @Test
    void aChangedPasswordIsDenied() {
        device.auth(Auth.MD5, "secret42");
        pollOnce();
        addAndSettle();
        device.password("other").clearLog();
        ended(Outcome.DENIED, run(Command.get("power")));
        assertThat(device.commands()).hasSize(2);
    }

    @Test
    void waitsForADelayedRejectionDespiteAShortTimeout() {
        device.auth(Auth.MD5, "other").enable(Quirk.SLOW_REJECTION);
        option("auth", "md5");
        timeOutSoon();
        add();
        assertThat(awaitStatus(Status.Detail.CONFIGURATION_ERROR)).contains("rejected the password");
    }

    @Test
    void saysThatAPasswordIsMissing() {
        device.auth(Auth.MD5, "secret42");
        config = config.withPassword("");
        add();
        assertThat(ended(Outcome.DENIED, run(Command.get("power"))).message()).contains("none is set");
        assertThat(device.received()).isEmpty();
    }

    @Test
    void tracesMaskTheDigest() {
        device.auth(Auth.MD5, "secret42").fixedChallenge("0a1b2c3d");
        addAndSettle();
        List<String> trace = new CopyOnWriteArrayList<>();
        displays().trace(ID, traffic -> trace.add(traffic.text()));
        get("power");
        eventually(() -> assertThat(trace).anyMatch(line -> line.endsWith("%1POWR ?<CR>")));
        assertThat(trace).noneMatch(line -> line.contains("917b76ff"));
    }
}
