package org.displayhub.itests.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.displayhub.itests.bench.Benchmark.median;
import static org.displayhub.itests.bench.Benchmark.say;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.displayhub.itests.Program;

/** Mixed fleets of growing size under polling, each in a new hub. */
record FleetRun(Path scratch, Duration length) {
    private static final Duration FRESH = Duration.ofSeconds(12);
    private static final Duration SETTLING = Duration.ofSeconds(30);
    /** No multiple of the poll period, so that the samples meet every phase of it. */
    private static final Duration SAMPLE_EVERY = Duration.ofSeconds(23);

    private static final int DEVICES_A_PROCESS = 5000;
    private static final int COMMANDS = 500;
    private static final Seat LONE = Seat.pjlink(60_000);

    /** What a fleet costs, and its worst sample's share of fresh displays. */
    private record Load(double cores, double fresh) {}

    void run(List<Integer> sizes) throws Exception {
        try (Program device = Jvm.launch(Devices.class, "pjlink", LONE.index(), 1, 20);
                Subject hub = new Subject(scratch)) {
            double emptyStart = start(hub);
            long emptyHeap = hub.jvm().retained();
            double loneP99 = commandP99(hub);
            say("Empty: start %.1f s, heap %.1f MB. A lone display: p99 %.1f ms", emptyStart, emptyHeap / 1e6, loneP99);
            hub.close();
            for (int size : sizes) {
                measure(size, emptyStart, emptyHeap, loneP99);
            }
            assertThat(device.handle().isAlive()).isTrue();
        }
    }

    private void measure(int size, double emptyStart, long emptyHeap, double loneP99) throws Exception {
        List<Program> devices = new ArrayList<>();
        try (Subject hub = new Subject(scratch)) {
            for (int first = 0; first < size; first += DEVICES_A_PROCESS) {
                devices.add(Jvm.launch(Devices.class, "mixed", first, Math.min(DEVICES_A_PROCESS, size - first), 20));
            }
            double imported = hub.add(seats(size).map(seat -> seat.csv("")));
            Thread.sleep(SETTLING.toMillis());
            boolean largest = size >= 10_000;
            Load load = watch(hub, size, largest ? length : length.dividedBy(10));
            say("%,d displays: import %.1f s, %.3f cores, %.2f%% fresh", size, imported, load.cores(), load.fresh());
            double rss = hub.jvm().rssMegabytes();
            List<String> threads = hub.jvm().threads();
            long web = threads.stream().filter(name -> name.startsWith("qtp")).count();
            long heap = hub.jvm().retained() - emptyHeap;
            say("  RSS %.0f MB, heap +%.1f MB, %.1f KB a display", rss, heap / 1e6, heap / 1e3 / size);
            long ours = threads.stream()
                    .filter(name -> name.startsWith("displayhub"))
                    .count();
            say("  %d threads: %d the hub's, %d the web server's", threads.size(), ours, web);
            if (largest) {
                double p99 = commandP99(hub);
                say("  p99 %.1f ms: %.2f times a lone display's", p99, p99 / loneP99);
                double start = start(hub);
                say("  start %.1f s: %.2f times an empty one", start, start / emptyStart);
            }
        } finally {
            for (Program program : devices) {
                program.close();
            }
        }
    }

    private static Load watch(Subject hub, int size, Duration length) throws Exception {
        Set<String> live = seats(size)
                .filter(seat -> seat.life() == Seat.Life.LIVE)
                .map(Seat::id)
                .collect(Collectors.toSet());
        Instant start = Instant.now();
        Duration cpu = hub.jvm().cpu();
        double worst = 100;
        while (Instant.now().isBefore(start.plus(length))) {
            Thread.sleep(SAMPLE_EVERY.toMillis());
            Instant oldest = Instant.now().minus(FRESH);
            int fresh = 0;
            for (JsonNode display : hub.api().get("/displays")) {
                JsonNode state = display.path("state");
                boolean isFresh = isFresh(state.path("power"), oldest) && isFresh(state.path("input"), oldest);
                fresh += isFresh && live.contains(display.path("id").asText()) ? 1 : 0;
            }
            worst = Math.min(worst, 100.0 * fresh / live.size());
        }
        double used = (double) hub.jvm().cpu().minus(cpu).toMillis();
        return new Load(used / Duration.between(start, Instant.now()).toMillis(), worst);
    }

    private static boolean isFresh(JsonNode reading, Instant oldest) {
        return !reading.path("stale").asBoolean(true)
                && Instant.parse(reading.path("updated").asText()).isAfter(oldest);
    }

    /** Times sets, each a write and a read. The display is not polled, which would hide the fleet's share. */
    private static double commandP99(Subject hub) throws Exception {
        hub.add(Stream.of(LONE.csv("pollMs=3600000")));
        double[] millis = new double[COMMANDS];
        for (int i = -50; i < COMMANDS; i++) {
            long start = System.nanoTime();
            assertThat(hub.api().set(LONE.id(), "audio-mute", i % 2 == 0)).isEqualTo("done");
            millis[Math.max(0, i)] = (System.nanoTime() - start) / 1e6;
        }
        Arrays.sort(millis);
        return millis[COMMANDS * 99 / 100 - 1];
    }

    private static double start(Subject hub) throws Exception {
        return median(List.of(hub.restart(), hub.restart(), hub.restart()));
    }

    private static Stream<Seat> seats(int size) {
        return IntStream.range(0, size).mapToObj(Seat::mixed);
    }
}
