package org.displayhub.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.displayhub.itests.Patience.eventually;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;

/**
 * The archive as a user gets it: unpacked, with an empty home folder, no locale and a free port. It may be started
 * again after it has ended; closing it kills it.
 */
public final class Hub implements AutoCloseable {
    private final Path folder;
    private final Path home;
    private final int port = Ports.free();
    private final Map<String, String> environment = new HashMap<>();
    private Program karaf;

    /** Unpacks the archive below a temporary folder. */
    public Hub(Path scratch) throws Exception {
        folder = Files.createDirectories(scratch.resolve("displayhub"));
        home = Files.createDirectories(scratch.resolve("home"));
        Program.run(
                Map.of(),
                Path.of("tar"),
                "-xzf",
                Build.ARCHIVE.toString(),
                "-C",
                folder.toString(),
                "--strip-components=1");
        environment.put("HOME", home.toString());
        environment.put("EXTRA_JAVA_OPTS", "-Duser.home=" + home + " " + System.getProperty("itests.java", ""));
        environment.put("DISPLAYHUB_HTTP_PORT", Integer.toString(port));
    }

    /** Returns the environment of the next start, to be changed at will. */
    public Map<String, String> environment() {
        return environment;
    }

    public int port() {
        return port;
    }

    public Path home() {
        return home;
    }

    public Path file(String inDistribution) {
        return folder.resolve(inDistribution);
    }

    /** Returns the running {@code bin/karaf}. */
    public Program process() {
        return karaf;
    }

    /** Runs {@code bin/karaf} with those arguments, and does not wait for it. */
    public Program launch(String... arguments) throws IOException {
        close();
        karaf = new Program(environment, file("bin/karaf"), arguments);
        return karaf;
    }

    /** Runs {@code bin/karaf} with those arguments, and returns once the hub is healthy. */
    public Api start(String... arguments) throws IOException {
        launch(arguments);
        Api anonymous = new Api(port, "");
        eventually()
                .pollInterval(Duration.ofMillis(20))
                .until(() -> !karaf.handle().isAlive() || anonymous.healthy());
        assertThat(karaf.handle().isAlive()).as(karaf.output()).isTrue();
        return new Api(port, token());
    }

    /** Types a line at the console of a hub that was started with one, and returns what it printed. */
    public String console(String line) throws IOException {
        int from = karaf.output().length();
        karaf.type(line);
        karaf.type("echo %(12345 * 2)");
        return karaf.awaitOutput(from, "24690");
    }

    public String log() throws IOException {
        return Files.readString(file("data/log/karaf.log"));
    }

    private String token() throws IOException {
        if (environment.containsKey("DISPLAYHUB_TOKEN")) {
            return environment.get("DISPLAYHUB_TOKEN");
        }
        Path userData = home.resolve(environment.getOrDefault("DISPLAYHUB_USERDATA", ".displayhub"));
        return Files.readString(userData.resolve("token")).strip();
    }

    @Override
    public void close() throws IOException {
        if (karaf != null) {
            karaf.close();
        }
    }
}
