package org.displayhub.itests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.displayhub.itests.Patience.eventually;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** A child process, whose input is typed and whose output is kept. Closing it kills it and its children. */
public final class Program implements AutoCloseable {
    private final Process process;
    private final Path output = Files.createTempFile("displayhub-itest", ".out");

    /** Starts a command with that environment, plus only PATH and JAVA_HOME. */
    public Program(Map<String, String> environment, Path program, String... arguments) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(program.toString());
        builder.command().addAll(List.of(arguments));
        builder.redirectErrorStream(true).redirectOutput(output.toFile());
        builder.environment().keySet().retainAll(List.of("PATH"));
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment().putAll(environment);
        process = builder.start();
    }

    /** Runs a command that must succeed. */
    public static void run(Map<String, String> environment, Path file, String... arguments) throws Exception {
        try (Program program = new Program(environment, file, arguments)) {
            assertThat(program.awaitExit()).as(program.output()).isZero();
        }
    }

    public ProcessHandle handle() {
        return process.toHandle();
    }

    public String output() throws IOException {
        return new String(Files.readAllBytes(output), UTF_8);
    }

    public void type(String line) throws IOException {
        process.getOutputStream().write((line + "\n").getBytes(UTF_8));
        process.getOutputStream().flush();
    }

    /** Waits until the output holds a text after that position, and returns all from the position on. */
    public String awaitOutput(int from, String text) throws IOException {
        eventually().until(() -> !process.isAlive() || output().indexOf(text, from) >= 0);
        String since = output().substring(from);
        assertThat(since).contains(text);
        return since;
    }

    public int awaitExit() throws IOException, InterruptedException {
        assertThat(process.waitFor(Patience.LIMIT.toSeconds(), SECONDS))
                .as("the program ended, having said: %s", output())
                .isTrue();
        return process.exitValue();
    }

    /** Sends SIGTERM, and returns the exit code. */
    public int terminate() throws IOException, InterruptedException {
        handle().destroy();
        return awaitExit();
    }

    /** As {@code kill -9}. */
    public void kill() {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly().onExit().join();
    }

    @Override
    public void close() throws IOException {
        kill();
        Files.deleteIfExists(output);
    }
}
