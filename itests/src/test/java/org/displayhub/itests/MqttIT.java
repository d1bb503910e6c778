package org.displayhub.itests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.APPEND;
import static org.assertj.core.api.Assertions.assertThat;
import static org.displayhub.itests.Patience.eventually;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.paho.client.mqttv3.MqttClient;
import org.eclipse.paho.client.mqttv3.MqttConnectOptions;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.persist.MemoryPersistence;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The distribution on Debian's mosquitto, from discovery to the last will. */
@EnabledOnOs(OS.LINUX)
class MqttIT {
    private static final Path MOSQUITTO = Path.of("/usr/sbin/mosquitto");

    private final Map<String, String> topics = new ConcurrentHashMap<>();

    @Test
    @Timeout(300)
    void announcesObeysAndLeavesAWill(@TempDir Path scratch) throws Exception {
        assumeTrue(Files.isExecutable(MOSQUITTO) || "true".equals(System.getenv("CI")), "mosquitto is not installed");
        int port = Ports.free();
        Path passwords = scratch.resolve("passwords");
        Program.run(Map.of(), Path.of("mosquitto_passwd"), "-c", "-b", passwords.toString(), "hub", "s3cret");
        Path settings = Files.writeString(
                scratch.resolve("mosquitto.conf"),
                "user root\nlistener " + port + " 127.0.0.1\npassword_file " + passwords + "\n");
        try (Program broker = new Program(Map.of(), MOSQUITTO, "-c", settings.toString());
                Projector projector = new Projector("--warm-up", "200ms");
                Hub hub = new Hub(scratch)) {
            broker.awaitOutput(0, " running");
            MqttClient client = watch(port);
            hub.environment().put("DISPLAYHUB_MQTT_URL", "tcp://hub:s3cret@127.0.0.1:" + port);
            Files.writeString(hub.file("etc/org.displayhub.cfg"), "mqtt.hub = north\n", APPEND);
            Api api = hub.start();
            api.call("PUT", "/displays/hall", Map.of("driver", "pjlink", "address", projector.address()));
            expect("displayhub/hall/power", "off");
            expect("homeassistant/switch/displayhub_north_display_hall/power/config", "displayhub/hall/power/set");

            client.publish("displayhub/hall/power/set", "ON".getBytes(UTF_8), 1, false);
            client.publish("displayhub/hall/input/set", "32".getBytes(UTF_8), 1, false);
            expect("displayhub/hall/input/result", "\"outcome\":\"done\"");
            assertThat(projector.status()).contains("power=on", "input=32");

            api.call(
                    "PUT",
                    "/scenes/blank",
                    Map.of("steps", List.of(Map.of("group", "all", "channel", "video-mute", "value", true))));
            expect("homeassistant/button/displayhub_north_scene_blank/run/config", "displayhub/scene.blank/run/set");
            client.publish("displayhub/scene.blank/run/set", "PRESS".getBytes(UTF_8), 1, false);
            expect("displayhub/scene.blank/run/result", "1 of 1 done");

            Files.writeString(hub.file("etc/org.displayhub.cfg"), "mqtt.prefix = campus/north\n", APPEND);
            expect("campus/north/hall/video-mute", "true");
            expect("campus/north/hub.north/availability", "online");
            assertThat(topics.get("displayhub/hall/power")).isEmpty();
            assertThat(hub.log()).contains("Connected to the MQTT broker").doesNotContain("s3cret");

            hub.process().kill();
            expect("campus/north/hub.north/availability", "offline");
            client.disconnect();
            client.close();
        }
    }

    private MqttClient watch(int port) throws MqttException {
        MqttClient client = new MqttClient("tcp://127.0.0.1:" + port, "watcher", new MemoryPersistence());
        MqttConnectOptions options = new MqttConnectOptions();
        options.setUserName("hub");
        options.setPassword("s3cret".toCharArray());
        client.connect(options);
        client.subscribe("#", (topic, message) -> topics.put(topic, new String(message.getPayload(), UTF_8)));
        return client;
    }

    private void expect(String topic, String part) {
        eventually().untilAsserted(() -> assertThat(topics.get(topic)).as(topic).contains(part));
    }
}
