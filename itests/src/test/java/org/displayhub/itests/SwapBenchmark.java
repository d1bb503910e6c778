package org.displayhub.itests;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.ops4j.pax.exam.junit.PaxExam;
import org.ops4j.pax.exam.spi.reactors.ExamReactorStrategy;
import org.ops4j.pax.exam.spi.reactors.PerClass;

/** Measures the pause of a swap. It runs only when named: see docs/hot-swap.md. */
@RunWith(PaxExam.class)
@ExamReactorStrategy(PerClass.class)
public class SwapBenchmark extends SwapRig {
    private static final int SAMPLES = 6;

    @Test
    public void longestWaitOfAnyCommand() throws Exception {
        System.out.println("Longest wait of any command in ms, as median / worst of " + SAMPLES + " swaps, on " + FLEET
                + " displays");
        System.out.println("| Driver | No swap | Side by side | Jar | KAR | `bundle:update` | Feature out and in |");
        for (String driver : DRIVERS) {
            SwapLoad load = load(driver, FLEET, null);
            load.awaitOutcomes(20 * FLEET);
            System.out.println(String.join(
                    " | ",
                    "| `" + driver + "`",
                    measure(load, () -> List.of(() -> load.awaitOutcomes(FLEET))),
                    measure(load, () -> sideBySide(driver)),
                    measure(load, () -> byJar(driver)),
                    measure(load, () -> byKar(driver)),
                    measure(load, () -> byUpdate(driver)),
                    measure(load, () -> byFeature(driver)) + " |"));
            load.assertEachCommandTookEffectOnce();
            load.close();
        }
    }

    private static String measure(SwapLoad load, Callable<List<Swap>> way) throws Exception {
        List<Long> millis = new ArrayList<>();
        while (millis.size() < SAMPLES) {
            for (Swap swap : way.call()) {
                load.longestWait();
                swap.run();
                millis.add(load.longestWait().toMillis());
            }
        }
        millis.sort(null);
        return millis.get(SAMPLES / 2) + " / " + millis.get(SAMPLES - 1);
    }
}
