package org.displayhub.driver.hitachi.internal.bare;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import org.displayhub.api.Address;
import org.displayhub.api.Command;
import org.displayhub.api.DisplayConfig;
import org.displayhub.api.Outcome;
import org.displayhub.api.driver.Finding;
import org.displayhub.simulator.Simulator;
import org.displayhub.simulator.hitachi.HitachiDevice;
import org.displayhub.simulator.hitachi.Model;
import org.displayhub.simulator.hitachi.Power;
import org.displayhub.testkit.HubBench;
import org.displayhub.testkit.TestHub;
import org.displayhub.testpty.Pty;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The driver on a serial port of this machine. */
@EnabledOnOs(OS.LINUX)
class SerialPortTest {
    @Test
    void findsAProjectorInStandbyAndFreesThePort(@TempDir Path folder) throws IOException {
        try (Simulator simulator = new Simulator();
                Pty pty = new Pty(folder.resolve("ttyUSB0"));
                TestHub hub = new TestHub(new BareDriver())) {
            new HitachiDevice(simulator, Model.MP_TW4011).attach(pty.input(), pty.output());
            Address line = Address.parse(pty.address(), 0, Address.Line.of(19_200));

            assertThat(hub.probes()
                            .probeLine("hitachi", line, Duration.ofSeconds(20), finding -> {})
                            .join()
                            .findings())
                    .containsExactly(Finding.DEVICE);
            HubBench.eventually(() -> assertThat(pty.isHeld()).isFalse());
        }
    }

    @Test
    void whatLooksLikeAuthenticationIsOnlyNoise(@TempDir Path folder) throws IOException {
        try (Simulator simulator = new Simulator();
                Pty pty = new Pty(folder.resolve("ttyUSB0"));
                TestHub hub = new TestHub(new BareDriver())) {
            HitachiDevice device = new HitachiDevice(simulator, Model.MP_TW4011).power(Power.ON);
            device.faults().junk("a572f60c\037\004\0");
            device.attach(pty.input(), pty.output());
            hub.displays()
                    .put(DisplayConfig.of("hall", "hitachi", pty.address())
                            .withModel("maxell-mp-tw4011")
                            .withPassword("password"));

            assertThat(hub.displays()
                            .send("hall", Command.set("brightness", -2))
                            .await()
                            .outcome())
                    .isEqualTo(Outcome.DONE);
            assertThat(device.value(0x2003)).isEqualTo(-2);
            assertThat(device.received()).isEqualTo(device.commands());
            assertThat(pty.baud()).isEqualTo(19_200);
        }
    }
}
