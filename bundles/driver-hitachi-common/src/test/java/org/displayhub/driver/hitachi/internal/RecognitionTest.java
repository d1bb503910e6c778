package org.displayhub.driver.hitachi.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.displayhub.api.driver.Finding;
import org.displayhub.simulator.hitachi.Auth;
import org.displayhub.simulator.hitachi.Port;
import org.displayhub.simulator.hitachi.Power;
import org.displayhub.simulator.pjlink.PjlinkDevice;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@OnBothPorts
class RecognitionTest extends Bench {
    private static final String GET_POWER = "BE EF 03 06 00 19 D3 02 00 00 60 00 00";
    private static final Duration AMPLE = Duration.ofSeconds(5);

    private final Finding projector;

    RecognitionTest(Port port) {
        super(port);
        projector = Finding.DEVICE.withRank(port == Port.TCP_9715 ? 51 : 50);
    }

    @ParameterizedTest
    @EnumSource(Power.class)
    void findsAProjectorInAnyPowerStateByReadingPower(Power power) {
        device.power(power);
        assertThat(found()).containsExactly(projector);
        assertThat(device.commands()).containsOnly(GET_POWER);
    }

    @ParameterizedTest
    @EnumSource(names = {"ON", "LATE", "ON_DEMAND"})
    void onlyAPasswordThatIsNotBlankIsNeeded(Auth auth) {
        device.auth(port, auth);
        assertThat(found()).containsExactly(projector);
        device.password("secret42");
        assertThat(found()).containsExactly(projector.needingPassword());
    }

    @Test
    void aDisplayGoesOnWithItsPassword() {
        device.auth(port, Auth.ON).password("secret42");
        password("secret42");
        addQuietly();
        assertThat(found()).containsExactly(projector.needingPassword());
        set("freeze", true);
        assertOnline();
        assertThat(device.peakConnections()).isEqualTo(1);
    }

    @Test
    void thePjlinkPortIsNotTakenForThisOne() {
        PjlinkDevice side = device.listenPjlink(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
        assertThat(recognise(driver.spec().id(), side.address(), Duration.ofMillis(300)))
                .isEmpty();
    }

    @Test
    void takesTheModelFromWhatOthersLearned() {
        assertThat(modelOf("MP-TW4011")).contains("maxell-mp-tw4011");
        assertThat(modelOf("Maxell MPTW3011")).contains("maxell-mp-tw3011");
        assertThat(modelOf("LWU701i")).contains("christie-lwu701i");
        assertThat(List.of("", "TW4011", "LWU701", "EB-L1100U"))
                .allMatch(name -> modelOf(name).isEmpty());
    }

    private Optional<String> modelOf(String name) {
        return hub.probes().modelOf(driver.spec().id(), Map.of("modelId", name)).join();
    }

    private List<Finding> found() {
        return recognise(driver.spec().id(), device.address(port), AMPLE);
    }
}
