package org.displayhub.simulator.hitachi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.displayhub.simulator.Client.bytes;

import java.io.IOException;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class AuthTest extends HitachiTestBase {
    private static final String CHALLENGE = "a572f60c";
    private static final String DIGEST = "e3d97429adffa11bce1f7275813d4bde";
    private static final String BLANK_DIGEST = "eeabf13e7ada86d7a67f0c33ed1d19cf";

    @Test
    void fromTheFactory9715WantsTheBlankPassword() throws IOException {
        connect(start(Model.LWU701I).challenge(CHALLENGE).address9715());
        assertThat(client.text(8)).isEqualTo(CHALLENGE);
        assertThat(signed("")).isEqualTo("1F 04 00 5A");
        assertThat(signed(DIGEST)).isEqualTo("1F 04 00 5A");
        assertThat(signed(BLANK_DIGEST)).isEqualTo("1D 01 00 5A");
        assertThat(signed("")).isEqualTo("1D 01 00 5A");
        device.enable(Quirk.DIGEST_EVERY_TIME);
        assertThat(signed("")).isEqualTo("1F 04 00 5A");
        assertThat(device.commands()).hasSize(5).containsOnly(POWER_GET);
        assertThat(device.received()).contains(BLANK_DIGEST + " " + GET_9715);
        assertThat(device.violations()).isEmpty();
        connect(device.enable(Quirk.BLANK_PASSWORD_SKIPS_CHALLENGE).address9715());
        assertThat(signed("")).isEqualTo("1D 01 00 5A");
    }

    @ParameterizedTest
    @EnumSource(names = {"ON", "LATE", "ON_DEMAND"})
    void aProbeDrawsTheChallengeAndARefusal(Auth auth) throws IOException {
        start(Model.MP_TW4011)
                .auth(Port.TCP_23, auth)
                .password("password")
                .challenge(CHALLENGE)
                .challengeDelay(Duration.ofMillis(30));
        connect(device.address());
        client.send(bytes(POWER_OFF));
        assertThat(client.text(8) + reply()).isEqualTo(CHALLENGE + "1F 04 00");
        client.send(DIGEST);
        assertThat(ask(POWER_GET)).isEqualTo("1D 01 00");
        assertThat(device.violations()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"ON_DEMAND,<EOF>", "OFF,<EOF>", "ON,a572f60c<EOF>"})
    void greetsOnlyIfItShould(Auth auth, String greeting) throws IOException {
        connect(start(Model.MP_TW4011)
                .auth(Port.TCP_9715, auth)
                .challenge(CHALLENGE)
                .address9715());
        assertThat(client.finish()).isEqualTo(greeting);
    }

    @Test
    void eachConnectionHasANewChallenge() throws IOException {
        connect(start(Model.MP_TW4011).address9715());
        String first = client.text(8);
        connect(device.address9715());
        assertThat(client.text(8)).matches("[0-9a-f]{8}").isNotEqualTo(first);
    }

    @Test
    void aNewPasswordMayWaitForARestart() throws IOException {
        start(Model.OLDER)
                .challenge(CHALLENGE)
                .enable(Quirk.SETTINGS_NEED_RESTART, Quirk.CLOSES_AFTER_WRONG_DIGEST)
                .password("password");
        connect(device.address9715());
        client.text(8);
        assertThat(signed(DIGEST)).isEqualTo("1F 04 00 5A");
        assertThat(client.read()).isEqualTo(-1);
        connect(device.restartNetwork().address9715());
        client.text(8);
        assertThat(signed(DIGEST)).isEqualTo("1D 01 00 5A");
    }

    @Test
    void serialWorksWhereTheNetworkNeverAnswers() throws IOException {
        connect(start(Model.OLDER)
                .auth(Port.TCP_23, Auth.ON)
                .enable(Quirk.NETWORK_NEVER_ANSWERS)
                .address());
        client.send(bytes(POWER_GET));
        assertThat(client.finish()).isEqualTo("<EOF>");
        connect(device.serialServer());
        assertThat(ask(POWER_GET)).isEqualTo("1D 01 00");
    }

    private String signed(String digest) throws IOException {
        client.send(digest + bytes(GET_9715));
        return client.hex(4);
    }
}
