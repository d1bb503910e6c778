package org.displayhub.itests;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;

/** A simulated Maxell, in a JVM of its own so that the container needs no bundle for it. */
public final class Hitachi implements AutoCloseable {
    private final Program bench = new Program(
            Map.of(),
            Path.of(System.getProperty("java.home"), "bin", "java"),
            "-XX:TieredStopAtLevel=1",
            "-Djna.tmpdir=" + System.getProperty("java.io.tmpdir"),
            "-cp",
            System.getProperty("itests.classpath"),
            "org.displayhub.itests.HitachiBench");

    public Hitachi() throws IOException {}

    /** Wires its serial side to a new pseudo-terminal at that path, and returns the address. */
    public String plugIn(Path port) throws IOException {
        return ask("plug " + port);
    }

    /** Returns the answer to one of {@code HitachiBench}'s requests. */
    public String ask(String request) throws IOException {
        int from = bench.output().length();
        bench.type(request);
        return bench.awaitOutput(from, ">>").replaceAll("(?s).*<<(.*)>>.*", "$1");
    }

    @Override
    public void close() throws IOException {
        bench.close();
    }
}
