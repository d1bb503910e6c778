package org.displayhub.mqtt.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.awaitility.Awaitility;
import org.awaitility.core.ConditionFactory;
import org.eclipse.paho.client.mqttv3.MqttClient;
import org.eclipse.paho.client.mqttv3.MqttConnectOptions;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.persist.MemoryPersistence;

/** Another client of the broker, as Home Assistant is. */
final class Watcher implements AutoCloseable {
    record Message(String topic, String payload, boolean retained) {}

    final List<Message> log = new CopyOnWriteArrayList<>();
    /** The last message of each topic, unless that was empty. */
    final Map<String, String> topics = new ConcurrentHashMap<>();

    private final MqttClient client;

    Watcher(String url, String filter) throws MqttException {
        client = new MqttClient(url, UUID.randomUUID().toString(), new MemoryPersistence());
        MqttConnectOptions options = new MqttConnectOptions();
        options.setMaxInflight(1000);
        client.connect(options);
        client.subscribe(filter, 0, (topic, message) -> {
            String payload = new String(message.getPayload(), UTF_8);
            log.add(new Message(topic, payload, message.isRetained()));
            topics.compute(topic, (key, old) -> payload.isEmpty() ? null : payload);
        });
    }

    static ConditionFactory eventually() {
        return Awaitility.await()
                .atMost(Duration.ofSeconds(30))
                .pollInSameThread()
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(10));
    }

    void publish(String topic, String payload, boolean retained) throws MqttException {
        client.publish(topic, payload.getBytes(UTF_8), 1, retained);
    }

    void expect(String topic, String payload) {
        eventually().untilAsserted(() -> assertThat(topics.get(topic)).as(topic).isEqualTo(payload));
    }

    void expectNone(String part) {
        eventually().untilAsserted(() -> assertThat(topics.keySet()).noneMatch(topic -> topic.contains(part)));
    }

    JsonNode json(String topic) throws IOException {
        eventually().alias(topic).until(() -> topics.containsKey(topic));
        return new ObjectMapper().readTree(topics.get(topic));
    }

    /** Sends a command to a channel's topic, and returns its result. */
    JsonNode command(String channel, String payload) throws Exception {
        topics.remove(channel + "/result");
        publish(channel + "/set", payload, false);
        return json(channel + "/result");
    }

    @Override
    public void close() throws MqttException {
        client.disconnectForcibly(0, 1, false);
        client.close(true);
    }
}
