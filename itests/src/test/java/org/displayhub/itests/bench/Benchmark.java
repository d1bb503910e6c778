package org.displayhub.itests.bench;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** What {@code ./bench} runs: {@code <scratch folder> [fleet] [group] [idle]}. */
public final class Benchmark {
    private Benchmark() {}

    public static void main(String[] arguments) throws Exception {
        Path scratch = Path.of(arguments[0]);
        List<Integer> sizes = Stream.of(
                        System.getProperty("bench.sizes", "100,1000,10000").split(",", -1))
                .map(Integer::valueOf)
                .toList();
        for (String part : List.of(arguments).subList(1, arguments.length)) {
            switch (part) {
                case "fleet" -> new FleetRun(scratch, Duration.ofMinutes(Long.getLong("bench.minutes", 10))).run(sizes);
                case "group" -> new GroupRun(scratch).run();
                case "idle" -> new IdleRun(scratch).run();
                default -> throw new IllegalArgumentException("there is no part " + part);
            }
        }
    }

    static void say(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }

    static double median(List<Double> values) {
        return values.stream().sorted().toList().get(values.size() / 2);
    }
}
