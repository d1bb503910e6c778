package org.displayhub.driver.lg.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.displayhub.api.Address;
import org.displayhub.api.Status;
import org.displayhub.api.driver.Device;
import org.displayhub.api.driver.DeviceContext;
import org.displayhub.api.driver.DiscoveringDriver;
import org.displayhub.api.driver.Done;
import org.displayhub.api.driver.DriverSpec;
import org.displayhub.api.driver.Finding;
import org.displayhub.api.driver.Probe;
import org.displayhub.api.driver.Step;
import org.displayhub.api.spi.Probes;
import org.displayhub.driver.lg.internal.wire.Recogniser;
import org.displayhub.simulator.Violation;
import org.displayhub.simulator.lg.LgChain;
import org.displayhub.simulator.lg.Model;
import org.displayhub.simulator.lg.Power;
import org.displayhub.simulator.lg.Quirk;
import org.displayhub.simulator.lg.Standby;
import org.displayhub.testpty.Pty;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RecognitionTest extends Bench {
    private static final Duration TIMEOUT = Duration.ofSeconds(2);

    /** The driver, with a sweep that is over soon. */
    private record ShortSweep(int usualIds) implements DiscoveringDriver {
        @Override
        public DriverSpec spec() {
            DriverSpec spec = DRIVER.spec();
            return spec.withTiming(spec.timing().withGap(Duration.ZERO).withDrain(Duration.ofMillis(20)));
        }

        @Override
        public Device open(DeviceContext context) {
            return DRIVER.open(context);
        }

        @Override
        public Step<Done> recognise(Probe probe) {
            return new Recogniser(probe, usualIds).run();
        }
    }

    @Test
    void signageHasASerialNumber() {
        set.serialNumber("912KCAB1X234");
        assertThat(found()).containsExactly(lg(1).withModel("signage").withProperty("serialNumber", "912KCAB1X234"));
        assertThat(chain.commands()).containsExactly("ka 01 ff", "fy 01 ff");
    }

    @Test
    void aTvIsFoundUnderAnyId() {
        chain = LgChain.start(simulator, Model.TV, 1).remove(1);
        chain.add(7).power(Power.ON);
        address = chain.address();
        assertThat(found()).containsExactly(lg(7).withModel("tv"));
        assertThat(chain.commands()).allMatch(command -> command.endsWith(" ff"));
        // That a TV lacks this read is what tells it from signage.
        assertThat(chain.violations()).map(Violation::detail).containsExactly("fy 07 ff");
        chain.clearLog();
    }

    @ParameterizedTest
    @EnumSource(names = {"REFUSING", "POWER_ONLY"})
    void aSetInStandbyIsFoundAndStaysOff(Standby form) {
        set.standby(form).power(Power.STANDBY);
        assertThat(found()).containsExactly(lg(1));
        assertThat(chain.commands()).containsExactly("ka 01 ff");
    }

    @Test
    void learnsTheThreeDigitIdAndSeesPastAnEcho() {
        set.enable(Quirk.THREE_DIGIT_ID, Quirk.ECHOES).power(Power.STANDBY);
        assertThat(found()).containsExactly(lg(1).withOption("threeDigitId", true));
    }

    @Test
    void aSweepGoesOnPastTheUsualIdsAndCatchesALateReply() {
        hub.install(new ShortSweep(3), "2.0.0");
        chain.add(3).answerAfter("ka", Duration.ofMillis(250));
        chain.add(10);
        chain.add(40);
        assertThat(ids(sweep())).containsExactlyInAnyOrder(1L, 3L, 10L);
        assertThat(chain.commands()).allMatch(command -> command.endsWith(" ff"));
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aSerialPortIsSweptWhileADisplayOnItWorks(@TempDir Path folder) throws IOException {
        hub.install(new ShortSweep(2), "2.0.0");
        try (Pty pty = new Pty(folder.resolve("ttyUSB0"))) {
            chain = new LgChain(simulator, Model.SIGNAGE, 2).power(Power.ON);
            chain.set(2).power(Power.STANDBY);
            chain.attach(pty.input(), pty.output());
            address = pty.address();
            addSettled(1);

            CompletableFuture<Probes.Result> sweep = sweep();
            for (int volume = 1; volume <= 5; volume++) {
                set(1, "volume", volume);
            }
            assertThat(ids(sweep)).containsExactly(1L, 2L);
            assertThat(display(1).status()).isEqualTo(Status.ONLINE);
            assertThat(pty.isHeld()).isTrue();
            hub.close();
        }
    }

    private static Finding lg(int id) {
        return Finding.DEVICE.withProperty("vendor", "LG").withOption("setId", id);
    }

    private static List<Object> ids(CompletableFuture<Probes.Result> sweep) {
        assertThat(sweep.join().end()).isEqualTo(Probes.End.ASKED);
        return sweep.join().findings().stream()
                .map(finding -> finding.options().get("setId").plain())
                .toList();
    }

    private CompletableFuture<Probes.Result> sweep() {
        return hub.probes().probeLine("lg", Address.parse(address, 0, Address.Line.of(9600)), TIMEOUT, finding -> {});
    }

    private List<Finding> found() {
        return recognise("lg", address, TIMEOUT);
    }
}
