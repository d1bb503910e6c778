package org.displayhub.mqtt.internal;

import io.moquette.broker.Server;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.util.Map;
import java.util.Properties;

/** A broker inside the test's JVM, which forgets everything when it stops. */
final class Moquette implements AutoCloseable {
    private final int port = freePort();
    private final Path folder;
    private Server server;

    Moquette(Path folder) {
        this.folder = folder;
    }

    static int freePort() {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    String url() {
        return "tcp://127.0.0.1:" + port;
    }

    Moquette start() throws IOException {
        Properties settings = new Properties();
        settings.putAll(Map.of(
                "host", "127.0.0.1",
                "port", Integer.toString(port),
                "data_path", folder.toString(),
                "persistence_enabled", "false",
                "telemetry_enabled", "false",
                "netty.mqtt.message_size", "100000"));
        server = new Server();
        server.startServer(settings);
        return this;
    }

    @Override
    public void close() {
        if (server != null) {
            server.stopServer();
        }
    }
}
