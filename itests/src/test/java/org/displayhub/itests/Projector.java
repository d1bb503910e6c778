package org.displayhub.itests;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;

/** A PJLink projector, played by the simulator's jar on a free loopback port. */
public final class Projector implements AutoCloseable {
    private final Program simulator;
    private final String address;

    /** Takes the simulator's flags, such as {@code "--warm-up", "2s"}. */
    public Projector(String... flags) throws IOException {
        Path java = Path.of(System.getProperty("java.home"), "bin", "java");
        Stream<String> command =
                Stream.of("-XX:TieredStopAtLevel=1", "-jar", Build.SIMULATOR.toString(), "--port", "0");
        simulator = new Program(
                Map.of(), java, Stream.concat(command, Stream.of(flags)).toArray(String[]::new));
        address = simulator.awaitOutput(0, "ready").replaceAll("(?s).*listening on (\\S+).*", "$1");
    }

    public String address() {
        return address;
    }

    /** Types a line at the simulator's console, such as {@code power on}. */
    public void tell(String line) throws IOException {
        ask(line, "ok");
    }

    /** Returns the device's own account of itself: {@code power=on input=31 ...}. */
    public String status() throws IOException {
        return ask("status", "connections=");
    }

    private String ask(String line, String answer) throws IOException {
        int from = simulator.output().length();
        simulator.type(line);
        return simulator.awaitOutput(from, answer);
    }

    @Override
    public void close() throws IOException {
        simulator.close();
    }
}
