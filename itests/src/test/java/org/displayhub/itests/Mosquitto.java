package org.displayhub.itests;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.eclipse.paho.client.mqttv3.MqttClient;
import org.eclipse.paho.client.mqttv3.MqttConnectOptions;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.persist.MemoryPersistence;

/** Debian's mosquitto on a free port, with one account. Without it the test is skipped, unless {@code CI=true}. */
final class Mosquitto implements AutoCloseable {
    static final String PASSWORD = "s3cret";
    private static final String USER = "hub";
    private static final Path PROGRAM = Path.of("/usr/sbin/mosquitto");

    private final int port = Ports.free();
    private final Path settings;
    private Program process;

    Mosquitto(Path scratch) throws Exception {
        assumeTrue(Files.isExecutable(PROGRAM) || "true".equals(System.getenv("CI")), "mosquitto is not installed");
        Path passwords = scratch.resolve("passwords");
        Program.run(Map.of(), Path.of("mosquitto_passwd"), "-c", "-b", passwords.toString(), USER, PASSWORD);
        settings = Files.writeString(scratch.resolve("mosquitto.conf"), """
                user root
                listener %d 127.0.0.1
                password_file %s
                max_queued_messages 1000000
                """.formatted(port, passwords));
        start();
    }

    /** Starts it again after {@link #close}, with nothing retained. */
    void start() throws IOException {
        process = new Program(Map.of(), PROGRAM, "-c", settings.toString());
        process.awaitOutput(0, " running");
    }

    /** Returns the address for a hub, with the account. */
    String url() {
        return "tcp://%s:%s@127.0.0.1:%d".formatted(USER, PASSWORD, port);
    }

    MqttClient connect() throws MqttException {
        MqttClient client =
                new MqttClient("tcp://127.0.0.1:" + port, MqttClient.generateClientId(), new MemoryPersistence());
        MqttConnectOptions options = new MqttConnectOptions();
        options.setUserName(USER);
        options.setPassword(PASSWORD.toCharArray());
        options.setMaxInflight(10_000);
        client.setTimeToWait(Patience.LIMIT.toMillis());
        client.connect(options);
        return client;
    }

    /** Kills it. */
    @Override
    public void close() throws IOException {
        process.close();
    }
}
