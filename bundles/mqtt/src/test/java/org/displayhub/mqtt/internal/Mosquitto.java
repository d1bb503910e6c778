package org.displayhub.mqtt.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Debian's broker, with an open port for the test's own client and whatever listeners a test adds. */
final class Mosquitto implements AutoCloseable {
    private static final Path PROGRAM = Path.of("/usr/sbin/mosquitto");

    private final int port = Moquette.freePort();
    private final Path folder;
    private Process process;

    Mosquitto(Path folder, String listeners) throws IOException {
        assumeTrue(Files.isExecutable(PROGRAM) || "true".equals(System.getenv("CI")), "mosquitto is not installed");
        this.folder = folder;
        // Started by root, it would change to a user that cannot read the folder.
        Files.writeString(folder.resolve("mosquitto.conf"), """
                user root
                per_listener_settings true
                persistence_location %s/
                set_tcp_nodelay true
                listener %d 127.0.0.1
                allow_anonymous true
                %s
                """.formatted(folder, port, listeners));
    }

    String url() {
        return "tcp://127.0.0.1:" + port;
    }

    Mosquitto start() throws IOException {
        Path log = folder.resolve("mosquitto.log");
        process = new ProcessBuilder(
                        PROGRAM.toString(),
                        "-c",
                        folder.resolve("mosquitto.conf").toString())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        Watcher.eventually()
                .untilAsserted(() -> assertThat(Files.readString(log)).contains(" running"));
        return this;
    }

    void stop() {
        if (process != null) {
            process.destroy();
            process.onExit().join();
        }
    }

    @Override
    public void close() {
        stop();
    }
}
