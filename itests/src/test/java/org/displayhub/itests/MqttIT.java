package org.displayhub.itests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.APPEND;
import static org.assertj.core.api.Assertions.assertThat;
import static org.displayhub.itests.Patience.eventually;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.paho.client.mqttv3.MqttClient;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The distribution on Debian's mosquitto, from discovery to the last will. */
@EnabledOnOs(OS.LINUX)
class MqttIT {
    private final Map<String, String> topics = new ConcurrentHashMap<>();

    @Test
    @Timeout(300)
    void announcesObeysAndLeavesAWill(@TempDir Path scratch) throws Exception {
        try (Mosquitto broker = new Mosquitto(scratch);
                Projector projector = new Projector("--warm-up", "200ms");
                Hub hub = new Hub(scratch)) {
            MqttClient client = broker.connect();
            client.subscribe("#", (topic, message) -> topics.put(topic, new String(message.getPayload(), UTF_8)));
            hub.environment().put("DISPLAYHUB_MQTT_URL", broker.url());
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
            assertThat(hub.log()).contains("Connected to the MQTT broker").doesNotContain(Mosquitto.PASSWORD);

            hub.process().kill();
            expect("campus/north/hub.north/availability", "offline");
            client.disconnect();
            client.close();
        }
    }

    private void expect(String topic, String part) {
        eventually().untilAsserted(() -> assertThat(topics.get(topic)).as(topic).contains(part));
    }
}
