package org.displayhub.driver.hitachi.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.displayhub.simulator.hitachi.Port;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** Prints how long absolute levels take, against the least that the protocol allows. Its name keeps it out of a build. */
@OnBothPorts
@Execution(ExecutionMode.SAME_THREAD)
class LevelBenchmark extends Bench {
    private static final int GAP_MS = 40;

    LevelBenchmark(Port port) {
        super(port);
    }

    /**
     * A walk needs a get, its steps and a get, with a gap between each two. Each distance starts on a display that was
     * just added, with the usual polls and an unknown step size.
     */
    @Test
    void walks() throws InterruptedException {
        device.range(BRIGHTNESS, 0, 1000, 1);
        option("pollMs", 10_000);
        walk(100); // warms up the JVM
        for (int distance : List.of(1, 5, 20, 64, 200)) {
            double took = walk(distance);
            int least = (distance + 1) * GAP_MS;
            System.out.printf(
                    "%-8s %3d steps: %5.0f ms, least %4d ms, ratio %.3f%n", port, distance, took, least, took / least);
        }
    }

    private double walk(int distance) throws InterruptedException {
        device.value(BRIGHTNESS, 0);
        add();
        Thread.sleep(3000); // the first round of polls
        long start = System.nanoTime();
        set("brightness", distance);
        double millis = (System.nanoTime() - start) / 1e6;
        assertThat(device.value(BRIGHTNESS)).isEqualTo(distance);
        displays().remove(ID);
        return millis;
    }
}
