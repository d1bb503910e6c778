package org.displayhub.mqtt.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.time.Duration;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Announces 10,000 displays to mosquitto. Run it with {@code -Dtest=MqttBenchmark}. */
class MqttBenchmark {
    private static final int DISPLAYS = 10_000;

    @Test
    void announcesAFleet(@TempDir Path folder) throws Exception {
        try (Mosquitto broker = new Mosquitto(folder, "").start();
                Site site = new Site(broker.url()).set("mqtt.hub", "a");
                Watcher watcher = new Watcher(broker.url(), "displayhub/d09999/#")) {
            site.displays.putAll(IntStream.range(0, DISPLAYS)
                    .mapToObj(i -> Site.config("d%05d".formatted(i), "floor-" + i / 100)
                            .withOption("pollMs", 600_000))
                    .toList());
            Watcher.eventually()
                    .atMost(Duration.ofMinutes(5))
                    .pollInterval(Duration.ofSeconds(1))
                    .until(() -> site.displays.list().stream()
                            .allMatch(display -> display.state().size() == 6));
            long heap = heap();
            int threads = Thread.activeCount();
            long start = Agenda.now();
            site.start();
            Watcher.eventually()
                    .atMost(Duration.ofMinutes(5))
                    .until(() -> watcher.topics.containsKey("displayhub/d09999/availability"));
            long took = Agenda.now() - start;
            System.out.printf(
                    "%d displays in %d ms; threads +%d; heap %d to %d MB%n",
                    DISPLAYS, took, Thread.activeCount() - threads, heap >> 20, heap() >> 20);
            assertThat(watcher.command("displayhub/d09999/power", "off")
                            .path("outcome")
                            .asText())
                    .isEqualTo("done");
        }
    }

    private static long heap() {
        ManagementFactory.getMemoryMXBean().gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }
}
