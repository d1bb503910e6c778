package org.displayhub.itests;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Path;
import java.util.Map;

/** Simulated displays, in a JVM of their own so that the container needs no bundle for them. */
public final class Bench implements AutoCloseable {
    private final Program bench;

    Bench(String program) throws IOException {
        bench = new Program(
                Map.of(),
                Path.of(System.getProperty("java.home"), "bin", "java"),
                "-XX:TieredStopAtLevel=1",
                "-Djna.tmpdir=" + System.getProperty("java.io.tmpdir"),
                "-cp",
                System.getProperty("itests.classpath", System.getProperty("java.class.path")),
                "org.displayhub.itests." + program);
    }

    /** Starts {@code HitachiBench}. */
    public static Bench hitachi() throws IOException {
        return new Bench("HitachiBench");
    }

    /** Starts {@code LgBench}. */
    public static Bench lg() throws IOException {
        return new Bench("LgBench");
    }

    /** The program's side of {@link #ask}: answers each line of input, given as its first word and the rest. */
    static void serve(Answers answers) throws IOException {
        BufferedReader input = new BufferedReader(new InputStreamReader(System.in, UTF_8));
        for (String line = input.readLine(); line != null; line = input.readLine()) {
            System.out.print("<<" + answers.answer(line.split(" ", 2)) + ">>");
            System.out.flush();
        }
    }

    interface Answers {
        String answer(String[] words) throws IOException;
    }

    /** Wires its serial side to a new pseudo-terminal at that path, and returns the address. */
    public String plugIn(Path port) throws IOException {
        return ask("plug " + port);
    }

    /** Returns the answer to one of the program's requests. */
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
