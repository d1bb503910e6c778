package org.displayhub.itests.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.displayhub.itests.Program;

/** Another Java process, as Linux and the JDK's tools see it. */
record Jvm(ProcessHandle process) {
    private static final Path BIN = Path.of(System.getProperty("java.home"), "bin");

    /** Runs one of the benchmark's own programs, and waits until it is ready. */
    static Program launch(Class<?> main, Object... arguments) throws IOException {
        Stream<String> java = Stream.of("-XX:+UseSerialGC", "-Xms256m", "-cp", System.getProperty("java.class.path"));
        Program program = new Program(
                Map.of(),
                BIN.resolve("java"),
                Stream.of(java, Stream.of(main.getName()), Stream.of(arguments))
                        .flatMap(words -> words.map(String::valueOf))
                        .toArray(String[]::new));
        program.awaitOutput(0, "ready");
        return program;
    }

    static long number(String text, String pattern) {
        Matcher matcher = Pattern.compile(pattern).matcher(text);
        assertThat(matcher.find()).as("%s in %s", pattern, text).isTrue();
        return Long.parseLong(matcher.group(1));
    }

    Duration cpu() {
        return process.info().totalCpuDuration().orElseThrow();
    }

    double rssMegabytes() throws IOException {
        return number(Files.readString(proc().resolve("status")), "VmRSS:\\s+(\\d+)") / 1024.0;
    }

    /** Returns the bytes that survive a full collection. */
    long retained() throws Exception {
        return number(jcmd("GC.class_histogram"), "Total\\s+\\d+\\s+(\\d+)");
    }

    List<String> threads() throws Exception {
        return jcmd("Thread.print")
                .lines()
                .filter(line -> line.startsWith("\""))
                .map(line -> line.substring(1, line.indexOf('"', 1)))
                .toList();
    }

    String jcmd(String command) throws Exception {
        try (Program jcmd = new Program(Map.of(), BIN.resolve("jcmd"), Long.toString(process.pid()), command)) {
            assertThat(jcmd.awaitExit()).as(jcmd.output()).isZero();
            return jcmd.output();
        }
    }

    private Path proc() {
        return Path.of("/proc", Long.toString(process.pid()));
    }
}
