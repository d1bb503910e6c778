package org.displayhub.itests.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.displayhub.itests.bench.Benchmark.say;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.stream.IntStream;
import org.displayhub.itests.Build;
import org.displayhub.itests.Program;

/** The memory of a hub with ten displays, beside that of a stock Karaf. Both are in their first run. */
record IdleRun(Path scratch) {
    private static final Duration REST = Duration.ofSeconds(60);

    void run() throws Exception {
        Path stock = Files.createDirectories(scratch.resolve("stock"));
        Path archive = Build.CHECKOUT.resolve("itests/target/stock/apache-karaf.tar.gz");
        Program.run(Map.of(), Path.of("tar"), "-xzf", "" + archive, "-C", "" + stock, "--strip-components=1");
        Map<String, String> environment = Map.of("KARAF_EXEC", "exec", "EXTRA_JAVA_OPTS", "-Duser.home=" + stock);
        try (Program devices = Jvm.launch(Devices.class, "mixed", 0, 10, 20);
                Subject hub = new Subject(scratch);
                Program karaf = new Program(environment, stock.resolve("bin/karaf"), "server")) {
            hub.add(IntStream.range(0, 10).mapToObj(index -> Seat.mixed(index).csv("")));
            Thread.sleep(REST.toMillis());
            assertThat(devices.handle().isAlive()).isTrue();
            double ours = hub.jvm().rssMegabytes();
            double theirs = new Jvm(karaf.handle()).rssMegabytes();
            say("Idle RSS: %.0f MB with 10 displays; a stock Karaf %.0f MB: %.2f times", ours, theirs, ours / theirs);
        }
    }
}
