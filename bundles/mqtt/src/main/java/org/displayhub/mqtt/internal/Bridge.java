package org.displayhub.mqtt.internal;

import java.security.GeneralSecurityException;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Supplier;
import org.displayhub.api.Displays;
import org.displayhub.api.HubException;
import org.displayhub.api.Subscription;
import org.displayhub.api.Texts;
import org.displayhub.api.automation.Scenes;
import org.displayhub.api.spi.Documents;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Keeps a session going on a thread of its own, whatever the broker does. */
final class Bridge implements AutoCloseable {
    static final Duration GRACE = Duration.ofSeconds(10);
    private static final Logger LOG = LoggerFactory.getLogger(Bridge.class);
    private static final long FIRST_RETRY_MS = 250;
    private static final long LAST_RETRY_MS = 5000;
    /** A connection that ends sooner does not reset the back-off. */
    private static final long STEADY_MS = 10_000;

    private static final long STOP_MS = 10_000;

    private final Settings settings;
    private final Displays displays;
    private final Supplier<Session> sessions;
    private final Agenda agenda = new Agenda();
    private final Thread thread = new Thread(this::run, "displayhub-mqtt");
    private volatile @Nullable Session session;
    private volatile boolean closed;
    private volatile String trouble = "";
    private int shortLived;

    Bridge(
            Settings settings,
            Displays displays,
            Supplier<Optional<Scenes>> scenes,
            Documents documents,
            Duration grace) {
        this.settings = settings;
        this.displays = displays;
        sessions = () -> new Session(settings, displays, scenes, documents, agenda, grace);
        thread.setDaemon(true);
        thread.start();
    }

    void scenesChanged() {
        Session current = session;
        if (current != null) {
            current.scenesChanged();
        }
    }

    private void run() {
        Session current;
        try {
            current = sessions.get();
        } catch (HubException e) {
            LOG.error("MQTT is off: {}", e.getMessage());
            return;
        }
        session = current;
        Subscription events = displays.subscribe(current::on);
        try (events) {
            long pause = FIRST_RETRY_MS;
            while (!closed) {
                long start = Agenda.now();
                attempt(current);
                if (Agenda.now() - start > STEADY_MS) {
                    pause = FIRST_RETRY_MS;
                    shortLived = 0;
                }
                agenda.reset();
                if (!closed) {
                    Thread.sleep(ThreadLocalRandom.current().nextLong(pause / 2, pause));
                }
                pause = Math.min(2 * pause, LAST_RETRY_MS);
            }
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
        }
    }

    private void attempt(Session current) throws InterruptedException {
        try {
            current.serve(() -> closed, this::connected);
        } catch (MqttException | GeneralSecurityException | RuntimeException e) {
            String reason = reason(e);
            if (!closed && !reason.equals(trouble)) {
                LOG.warn("No connection to the MQTT broker {}, and trying on: {}", settings.endpoint(), reason);
                LOG.debug("The cause", e);
            }
            trouble = reason;
        }
    }

    private void connected() {
        trouble = "";
        if (++shortLived == 4) {
            LOG.warn("The MQTT connection keeps ending. If another hub began as a copy of this one's user data, or has"
                    + " its mqtt.hub, give one of them another mqtt.hub");
        }
    }

    private static String reason(Exception e) {
        Throwable cause = e.getCause();
        String own = e instanceof MqttException || e instanceof HubException ? e.getMessage() : e.toString();
        return Texts.printable(own + (cause == null ? "" : " (" + cause + ")"), 500);
    }

    @Override
    public void close() {
        closed = true;
        agenda.wake();
        try {
            // A session that is well ends by itself, after the outcomes that it holds.
            thread.join(trouble.isEmpty() ? STOP_MS : 1);
            thread.interrupt();
            thread.join(STOP_MS);
        } catch (InterruptedException e) {
            thread.interrupt();
            Thread.currentThread().interrupt();
        }
    }
}
