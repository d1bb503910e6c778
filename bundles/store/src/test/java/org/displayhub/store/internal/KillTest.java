package org.displayhub.store.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.displayhub.store.internal.Stores.display;
import static org.displayhub.store.internal.Stores.run;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.displayhub.api.DisplayConfig;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Kills a JVM that writes without pause. {@code -Dkills=50} runs it longer. */
class KillTest {
    @TempDir
    Path folder;

    @TempDir
    Path scratch;

    @Test
    @Timeout(600)
    void whatWasAcknowledgedSurvivesAndNoBatchIsHalfThere() throws Exception {
        for (int kill = 0; kill < Integer.getInteger("kills", 3); kill++) {
            int acknowledged = writeUntilKilled(3 + kill % 7);
            run(folder, store -> {
                List<DisplayConfig> survivors = store.load();
                int round = Integer.parseInt(survivors.get(0).model());
                assertThat(round).isBetween(acknowledged, acknowledged + 1);
                assertThat(survivors).isEqualTo(batch(round));
            });
        }
    }

    /** Returns the last round that the child acknowledged. */
    private int writeUntilKilled(int rounds) throws IOException, InterruptedException {
        Process child = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-Djava.io.tmpdir=" + scratch, // a killed JVM leaves SQLite's native library behind
                        "-cp",
                        System.getProperty("java.class.path"),
                        Writer.class.getName(),
                        folder.toString())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        try (BufferedReader acknowledgements = child.inputReader()) {
            String last = acknowledgements.readLine();
            assertThat(last).as("the child's first acknowledgement").isNotNull();
            run(folder, second -> assertThatThrownBy(second::load).hasMessageContaining("in use by another hub"));
            for (int i = 0; i < rounds; i++) {
                last = acknowledgements.readLine();
            }
            Thread.sleep(rounds); // spreads the kills over the phases of a write
            child.toHandle().destroyForcibly(); // SIGKILL; unlike the Process's method, it leaves the pipe readable
            child.waitFor();
            return Integer.parseInt(acknowledgements.lines().reduce(last, (earlier, later) -> later));
        } finally {
            child.destroyForcibly();
        }
    }

    private static List<DisplayConfig> batch(int round) {
        return IntStream.range(100, 300)
                .mapToObj(i -> display("d" + i).withModel("" + round))
                .toList();
    }

    static final class Writer {
        private Writer() {}

        public static void main(String[] args) throws IOException {
            run(Path.of(args[0]), store -> {
                int round = store.load().stream()
                        .mapToInt(display -> Integer.parseInt(display.model()))
                        .max()
                        .orElse(0);
                while (!System.out.checkError()) {
                    store.save(batch(++round));
                    System.out.println(round);
                }
            });
        }
    }
}
