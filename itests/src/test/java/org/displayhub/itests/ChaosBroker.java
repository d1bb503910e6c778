package org.displayhub.itests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.displayhub.itests.Patience.eventually;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.paho.client.mqttv3.MqttClient;
import org.eclipse.paho.client.mqttv3.MqttException;

/** A broker that is killed now and then, and a client of it. */
final class ChaosBroker implements AutoCloseable {
    private static final ObjectMapper JSON = new ObjectMapper();

    private final Mosquitto mosquitto;
    private final Map<String, List<JsonNode>> results = new ConcurrentHashMap<>();
    private volatile Life life;

    /** The broker from one start to its end. */
    final class Life {
        private final Map<String, String> topics = new ConcurrentHashMap<>();
        private final MqttClient client = mosquitto.connect();
        private volatile boolean over;

        private Life() throws MqttException {
            client.subscribe("displayhub/+/+/result", 1, (topic, message) -> {
                JsonNode result = JSON.readTree(message.getPayload());
                results(result.path("id").asText()).add(result);
            });
            client.subscribe(
                    "displayhub/+/+",
                    0,
                    (topic, message) -> topics.put(topic, new String(message.getPayload(), UTF_8)));
        }

        boolean isOver() {
            return over;
        }

        boolean hasHub() {
            return !over && "online".equals(topics.get("displayhub/hub.chaos/availability"));
        }

        void publish(String topic, Map<String, Object> payload) throws IOException, MqttException {
            try {
                var unused = client.getTopic(topic).publish(JSON.writeValueAsBytes(payload), 1, false);
            } catch (MqttException | RuntimeException e) {
                if (!over) {
                    throw e;
                }
            }
        }

        private void leave() throws MqttException {
            client.disconnectForcibly(0, 1, false);
            client.close(true);
        }
    }

    ChaosBroker(Path scratch) throws Exception {
        mosquitto = new Mosquitto(scratch);
        life = new Life();
    }

    Map<String, String> hubEnvironment() {
        return Map.of("DISPLAYHUB_MQTT_URL", mosquitto.url(), "DISPLAYHUB_MQTT_HUB", "chaos");
    }

    Life life() {
        return life;
    }

    /** Returns the results with this id, which grow as they come. */
    List<JsonNode> results(String id) {
        return results.computeIfAbsent(id, first -> new CopyOnWriteArrayList<>());
    }

    /** Kills the broker, starts an empty one, and waits for the hub. */
    void restart() throws Exception {
        close();
        mosquitto.start();
        life = new Life();
        awaitHub();
    }

    void awaitHub() {
        eventually().alias("the hub is on the broker").until(() -> life.hasHub());
    }

    /** Returns the latest message of each state topic since the broker's last start. */
    Map<String, String> topics() {
        return life.topics;
    }

    @Override
    public void close() throws IOException, MqttException {
        life.over = true;
        mosquitto.close();
        life.leave();
    }
}
