package org.displayhub.simulator.pjlink;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.SocketException;
import java.time.Duration;
import org.displayhub.simulator.Client;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AuthTest extends PjlinkTestBase {
    private static final String MD5 = "917b76ff542042d8b6634825e474396e";

    @BeforeEach
    void secure() {
        device.password("secret42").fixedChallenge("0a1b2c3d");
    }

    @ParameterizedTest
    @CsvSource({
        "MD5, 0a1b2c3d, secret42, 917b76ff542042d8b6634825e474396e",
        "MD5, 498e4a67, JBMIAProjectorLink, 5d8409bc1c3fa39749434aa3a5c38682",
        "SHA256_OR_MD5, 0a1b2c3d, room1, 00626b9a496cc00de9bb1e8e4872d27a",
        // printf 0a1b2c3dsecret42 | sha256sum
        "SHA256_DIRECT, 0a1b2c3d, secret42, 447c24278ed89dbde2781cccfea8cbe80b20907b98b2d41f61169ad2577f12a4"
    })
    void theDigestIsNeededOnceAndMayBeRepeated(Auth auth, String challenge, String password, String digest)
            throws IOException {
        device.auth(auth, password).fixedChallenge(challenge);
        play(device, """
                P> PJLINK 1 CHALLENGE
                C> DIGEST%1POWR ?
                P> %1POWR=0
                C> %1CLSS ?
                P> %1CLSS=2
                C> DIGEST%1CLSS ?
                P> %1CLSS=2
                """.replace("CHALLENGE", challenge).replace("DIGEST", digest));
        assertThat(device.received()).startsWith(digest + "%1POWR ?");
        assertThat(device.commands()).containsExactly("%1POWR ?", "%1CLSS ?", "%1CLSS ?");
    }

    @ParameterizedTest
    @CsvSource({
        "secret42, 00112233445566778899aabbccddeeff, 00f1e2d3c4b5a69788796a5b4c3d2e1f,"
                + " a1a2d6ccc61b1fb5006acc7862bee3e191e823894841f62fd6c0193a441a3aac",
        "JBMIAProjectorLink, 3db25e10f69c47a85adb24cf361897e0, c14b279e603d8a5f17e849ba360f2dc5,"
                + " 70ab129eac6924d4c129c9c4fcf45be42e1e776325a66db67e5b6eee50f2a692"
    })
    void sha256(String password, String ours, String theirs, String digest) throws IOException {
        device.auth(Auth.SHA256, password).fixedRandom(ours);
        String handshake = "P> PJLINK 1 0a1b2c3d\nC> PJLINK 2\nP> PJLINK 2 " + ours + "\nC> " + theirs + digest;
        play(device, handshake + "%1POWR ?\nP> %1POWR=0\nC> %1CLSS ?\nP> %1CLSS=2");
        assertThat(device.commands()).containsExactly("%1POWR ?", "%1CLSS ?");
        device.password("another");
        play(device, handshake + "%1POWR ?\nP> PJLINK ERRA\nP> <EOF>");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "00000000000000000000000000000000", "917B76FF542042D8B6634825E474396E"})
    void aWrongDigestEndsTheConnection(String digest) throws IOException {
        play(device, "P> PJLINK 1 0a1b2c3d\nC> " + digest + "%1POWR 1\nP> PJLINK ERRA\nP> <EOF>");
        assertThat(device.power()).isEqualTo(Power.STANDBY);
    }

    @Test
    void sha256RefusesMd5() throws IOException {
        play(device.auth(Auth.SHA256), "P> PJLINK 1 0a1b2c3d\nC> " + MD5 + "%1POWR ?\nP> PJLINK ERRA");
    }

    @Test
    void eachConnectionHasItsOwnChallenge() throws IOException {
        PjlinkDevice other = PjlinkDevice.start(simulator, Profile.MAXELL).password("x");
        try (Client first = new Client(other);
                Client second = new Client(other)) {
            assertThat(first.line()).matches("PJLINK 1 [0-9a-f]{8}").isNotEqualTo(second.line());
        }
    }

    @ParameterizedTest
    @CsvSource({"ERRA, PJLINK ERRA", "DISCONNECT, <EOF>", "ERR1, PJLINK ERR1", "ERR2, PJLINK ERR2", "ECHO, PJLINK 2"})
    void oldDevicesMisunderstandTheProbe(ProbeReaction reaction, String answer) throws IOException {
        play(device.probeReaction(reaction), "P> PJLINK 1 0a1b2c3d\nC> PJLINK 2\nP> " + answer);
        play(device, "P> PJLINK 1 0a1b2c3d\nC> " + MD5 + "%1POWR ?\nP> %1POWR=0");
        assertThat(device.violations()).isEmpty();
    }

    @Test
    void aSilentOneMayStayBlocked() throws IOException {
        device.probeReaction(ProbeReaction.SILENCE).enable(Quirk.BLOCKED_AFTER_PROBE);
        play(device, "P> PJLINK 1 0a1b2c3d\nC> PJLINK 2\nC> " + MD5 + "%1POWR ?");
        assertThatThrownBy(() -> ask("%1POWR ?")).isInstanceOf(SocketException.class);
        device.disable(Quirk.BLOCKED_AFTER_PROBE);
        assertThat(ask(MD5 + "%1POWR ?")).isEqualTo("%1POWR=0");
    }

    @Test
    void aNewConnectionMayVoidTheOld() throws IOException {
        device.enable(Quirk.NEW_CONNECTION_RENEWS_CHALLENGE);
        try (Client first = Client.greeted(device)) {
            assertThat(first.ask(MD5 + "%1POWR ?")).isEqualTo("%1POWR=0");
            Client.greeted(device).close();
            assertThat(first.ask("%1POWR ?")).isEqualTo("PJLINK ERRA");
        }
    }

    @Test
    void aRejectionMayBeSlow() throws IOException {
        device.enable(Quirk.SLOW_REJECTION, Duration.ofHours(1));
        try (Client client = Client.greeted(device)) {
            client.send("%1POWR ?\r");
            await().until(() -> !device.received().isEmpty());
            assertThat(client.socket.getInputStream().available()).isZero();
        }
    }
}
