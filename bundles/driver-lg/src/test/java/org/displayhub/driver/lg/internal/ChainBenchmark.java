package org.displayhub.driver.lg.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.displayhub.api.Command;
import org.displayhub.api.DisplayConfig;
import org.displayhub.simulator.lg.Model;
import org.displayhub.simulator.lg.Power;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Prints the figures of docs/lg.md, with the default options. Its name keeps it out of the ordinary build. */
class ChainBenchmark extends Bench {
    private static final int[] NINE = IntStream.rangeClosed(1, 9).toArray();

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void oneCommand(boolean oneDead) throws InterruptedException {
        nine(Power.ON, oneDead);
        Random random = new Random(1);
        long[] millis = new long[40];
        for (int i = 0; i < millis.length; i++) {
            Thread.sleep(random.nextInt(1000));
            long start = System.nanoTime();
            set(1 + i % 4, "volume", i);
            millis[i] = (System.nanoTime() - start) / 1_000_000;
        }
        Arrays.sort(millis);
        System.out.printf("Figure: volume, one dead %b: median %d ms, worst %d ms%n", oneDead, millis[20], millis[39]);
    }

    @ParameterizedTest
    @CsvSource({"false, false", "false, true", "true, false", "true, true"})
    void onAndAnInputForAll(boolean broadcast, boolean oneDead) {
        nine(Power.STANDBY, oneDead);
        chain.each(each -> each.value("xb", 0x70).startUp(Duration.ofSeconds(12)));
        if (broadcast) {
            displays().put(DisplayConfig.of("s0", "lg", address).withOption("setId", 0));
        }
        long start = System.nanoTime();
        for (int id : broadcast ? new int[] {0} : NINE) {
            submit(id, Command.set("power", "on"));
            submit(id, Command.set("input", "HDMI 1"));
        }
        eventually(() -> assertThat(chain.sets())
                .filteredOn(each -> each.value("xb") != 0x70)
                .hasSize(oneDead ? 8 : 9));
        System.out.printf(
                "Figure: on and input, broadcast %b, one dead %b: %d ms%n",
                broadcast, oneDead, (System.nanoTime() - start) / 1_000_000);
    }

    private void nine(Power power, boolean oneDead) {
        use(Model.SIGNAGE, 9);
        chain.power(power).set(5).dead(oneDead);
        chain.faults().delay(Duration.ofMillis(30));
        for (int id : NINE) {
            displays().put(DisplayConfig.of("s" + id, "lg", address).withOption("setId", id));
        }
    }
}
