package org.displayhub.mqtt.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.GeneralSecurityException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.UUID;
import java.util.function.BiConsumer;
import org.displayhub.api.Texts;
import org.eclipse.paho.client.mqttv3.IMqttDeliveryToken;
import org.eclipse.paho.client.mqttv3.IMqttToken;
import org.eclipse.paho.client.mqttv3.MqttAsyncClient;
import org.eclipse.paho.client.mqttv3.MqttCallback;
import org.eclipse.paho.client.mqttv3.MqttConnectOptions;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.MqttMessage;
import org.eclipse.paho.client.mqttv3.persist.MemoryPersistence;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One connection to the broker. One thread uses it; messages arrive on another. */
final class Broker implements Outlet, AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Broker.class);
    private static final int QOS = 1;
    private static final int REFUSED = 0x80;
    private static final int WINDOW = 100;
    private static final int CONNECT_SECONDS = 10;
    private static final int KEEP_ALIVE_SECONDS = 30;
    private static final long ACK_MS = 30_000;
    private static final long GOODBYE_MS = 2000;

    private final MqttAsyncClient client;
    private final Deque<IMqttToken> unacknowledged = new ArrayDeque<>();
    private final String will;
    private volatile @Nullable Throwable loss;

    Broker(Endpoint endpoint, String will) throws MqttException {
        this.will = will;
        // The same at each start, so that the broker drops a dead connection. MQTT promises only 23 characters.
        String id = UUID.nameUUIDFromBytes(will.getBytes(UTF_8)).toString().replace("-", "");
        String plain = endpoint.url().replaceFirst("^ssl:", "tcp:"); // TLS is up to the sockets
        client = new MqttAsyncClient(plain, "displayhub" + id.substring(0, 13), new MemoryPersistence());
    }

    void connect(Settings settings, BiConsumer<String, MqttMessage> inbound, Runnable onLoss)
            throws MqttException, GeneralSecurityException {
        client.setCallback(new MqttCallback() {
            @Override
            public void messageArrived(String topic, MqttMessage message) {
                try {
                    inbound.accept(topic, message);
                } catch (RuntimeException e) {
                    // Paho would drop the connection.
                    LOG.error("Cannot handle a message on {}", Texts.quote(topic), e);
                }
            }

            @Override
            public void connectionLost(Throwable cause) {
                loss = cause;
                onLoss.run();
            }

            @Override
            public void deliveryComplete(IMqttDeliveryToken token) {}
        });
        client.connect(options(settings)).waitForCompletion(ACK_MS);
    }

    private MqttConnectOptions options(Settings settings) throws GeneralSecurityException {
        MqttConnectOptions options = new MqttConnectOptions();
        options.setMqttVersion(MqttConnectOptions.MQTT_VERSION_3_1_1);
        // A command from hours ago must not run when the hub returns.
        options.setCleanSession(true);
        options.setConnectionTimeout(CONNECT_SECONDS);
        options.setKeepAliveInterval(KEEP_ALIVE_SECONDS);
        // Paho counts a message a little longer than its token does, and throws at the limit.
        options.setMaxInflight(10 * WINDOW);
        options.setWill(will, Thing.OFFLINE.getBytes(UTF_8), QOS, true);
        Endpoint endpoint = settings.endpoint();
        if (!endpoint.username().isEmpty()) {
            options.setUserName(endpoint.username());
        }
        if (!endpoint.password().isEmpty()) {
            options.setPassword(endpoint.password().toCharArray());
        }
        options.setSocketFactory(
                new BrokerSockets(endpoint.secure() ? Optional.of(settings.tls().sockets()) : Optional.empty()));
        return options;
    }

    void subscribe(String filter, int qos) throws MqttException {
        IMqttToken token = client.subscribe(filter, qos);
        token.waitForCompletion(ACK_MS);
        if (token.getGrantedQos()[0] == REFUSED) {
            LOG.warn("The MQTT broker does not let the hub subscribe to {}", filter);
        }
    }

    /** Throws if the connection is lost. */
    void check() throws MqttException {
        if (loss != null) {
            throw new MqttException(MqttException.REASON_CODE_CONNECTION_LOST, loss);
        }
    }

    /** Sends a message that is not retained. */
    void tell(String topic, String payload) throws MqttException {
        publish(topic, payload, false);
    }

    @Override
    public void retain(String topic, String payload) throws MqttException {
        publish(topic, payload, true);
    }

    private void publish(String topic, String payload, boolean retained) throws MqttException {
        awaitAllBut(WINDOW - 1);
        unacknowledged.add(client.publish(topic, payload.getBytes(UTF_8), QOS, retained));
    }

    @Override
    public void flush() throws MqttException {
        awaitAllBut(0);
    }

    private void awaitAllBut(int count) throws MqttException {
        while (unacknowledged.size() > count) {
            check();
            unacknowledged.remove().waitForCompletion(ACK_MS);
        }
    }

    /** Says what the last will would have, as an orderly end does not set it off. */
    @Override
    public void close() {
        try {
            client.publish(will, Thing.OFFLINE.getBytes(UTF_8), QOS, true).waitForCompletion(GOODBYE_MS);
            client.disconnect(0).waitForCompletion(GOODBYE_MS);
        } catch (MqttException e) {
            LOG.debug("No goodbye to the MQTT broker: {}", e.getMessage());
        }
        try {
            client.disconnectForcibly(0, 1, false);
            client.close(true);
        } catch (MqttException e) {
            LOG.debug("Cannot close the MQTT client: {}", e.getMessage());
        }
    }
}
