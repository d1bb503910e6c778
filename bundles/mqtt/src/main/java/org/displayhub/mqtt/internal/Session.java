package org.displayhub.mqtt.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.GeneralSecurityException;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.displayhub.api.Displays;
import org.displayhub.api.HubEvent;
import org.displayhub.api.Texts;
import org.displayhub.api.automation.Scenes;
import org.displayhub.api.spi.Documents;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.MqttMessage;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The hub on the broker, from one connection to the next. */
final class Session {
    private static final Logger LOG = LoggerFactory.getLogger(Session.class);
    private static final int ECHO_SECONDS = 10;
    private static final int MAX_TOPIC = 4096;
    private static final Duration LAST_RESULTS = Duration.ofSeconds(1);

    private final Settings settings;
    private final Key hub;
    private final Agenda agenda;
    private final Duration grace;
    private final Ledger ledger;
    private final Catalog catalog;
    private final Mirror mirror;
    private final Commands commands;

    Session(
            Settings settings,
            Displays displays,
            Supplier<Optional<Scenes>> scenes,
            Documents documents,
            Agenda agenda,
            Duration grace) {
        this.settings = settings;
        this.agenda = agenda;
        this.grace = grace;
        hub = Key.hub(settings.hub().isEmpty() ? Ledger.hubName(documents) : settings.hub());
        ledger = new Ledger(documents);
        catalog = new Catalog(displays, scenes, settings, hub);
        mirror = new Mirror(settings, catalog, ledger, agenda, grace);
        commands = new Commands(displays, scenes, catalog, agenda);
    }

    /** Notes what an event has changed. */
    void on(HubEvent event) {
        if (event instanceof HubEvent.StateChanged change) {
            changed(change.display(), catalog.groups(change.display()));
        } else if (event instanceof HubEvent.StatusChanged change) {
            changed(change.display(), catalog.groups(change.display()));
        } else if (event instanceof HubEvent.DisplayChanged change) {
            mirror.saw(Key.display(change.display()));
            changed(change.display(), catalog.regroup(change.display()));
        } else if (event instanceof HubEvent.SceneChanged change) {
            mirror.saw(Key.scene(change.scene()));
            agenda.changed(Key.scene(change.scene()));
        }
    }

    /** Notes that the part with the scenes has come or gone. */
    void scenesChanged() {
        agenda.backlog(catalog.scenes());
        agenda.backlog(ledger.keys().stream()
                .filter(key -> key.kind() == Key.Kind.SCENE)
                .toList());
    }

    private void changed(String display, Collection<String> groups) {
        agenda.changed(Key.display(display));
        // Summing up a group reads every member, so a large one is summed less often.
        groups.forEach(group -> agenda.changedIn(Key.group(group), Duration.ofMillis(100 + catalog.size(group) / 5)));
    }

    /** Connects, and serves until the connection is lost or the bridge is closed. */
    void serve(BooleanSupplier closed, Runnable onConnect)
            throws MqttException, GeneralSecurityException, InterruptedException {
        Inbound inbound = new Inbound();
        try (Broker broker = new Broker(settings.endpoint(), Place.will(settings.prefix(), hub.name()))) {
            broker.connect(settings, inbound::accept, agenda::wake);
            broker.subscribe(settings.prefix() + "/+/" + Place.CLAIM, 0);
            broker.subscribe(settings.prefix() + "/+/" + Thing.AVAILABILITY, 0);
            broker.subscribe(settings.prefix() + "/+/+/set", 1);
            inbound.awaitEcho(broker);
            mirror.survey();
            broker.subscribe(settings.discovery().birthTopic(), 1);
            LOG.info("Connected to the MQTT broker {} as hub {}", settings.endpoint(), hub.name());
            onConnect.run();
            while (!closed.getAsBoolean()) {
                work(agenda.take(), broker, inbound.neighbours);
            }
            inbound.leaving = true;
            reportTheRest(broker);
        }
    }

    /** The hub ends its waiting commands as it stops, and those of a group or scene take a moment to sum up. */
    private void reportTheRest(Broker broker) throws MqttException, InterruptedException {
        List<Agenda.Result> results;
        do {
            results = agenda.awaitResults(LAST_RESULTS);
            report(results, broker);
        } while (!results.isEmpty());
    }

    private void work(Agenda.Work work, Broker broker, Neighbours neighbours) throws MqttException {
        report(work.results(), broker);
        broker.check();
        if (work.survey()) {
            mirror.survey();
        }
        mirror.update(work.keys(), neighbours, broker);
    }

    private void report(List<Agenda.Result> results, Broker broker) throws MqttException {
        try {
            for (Agenda.Result result : results) {
                broker.tell(result.topic(), result.payload());
            }
            broker.flush();
        } catch (MqttException e) {
            agenda.giveBack(results);
            throw e;
        }
    }

    /** Sorts the messages of one connection. */
    private final class Inbound {
        private final Neighbours neighbours = new Neighbours(settings.prefix(), hub.name(), ledger);
        private final CountDownLatch echo = new CountDownLatch(1);
        private final String echoTopic = settings.prefix() + "/" + hub.level() + "/echo/set";
        private boolean warned;
        private volatile boolean leaving;

        /**
         * Sends the hub an empty command, which arrives after all that the broker retained. Then the other hubs' claims
         * are known, and the old commands have passed, even on a broker that does not mark them as retained.
         */
        void awaitEcho(Broker broker) throws MqttException, InterruptedException {
            broker.tell(echoTopic, "");
            for (int second = 0; !echo.await(1, TimeUnit.SECONDS); second++) {
                broker.check();
                if (second == ECHO_SECONDS) {
                    LOG.warn("The hub's messages do not come back. May it read and write {}/#?", settings.prefix());
                    echo.countDown();
                }
            }
        }

        void accept(String topic, MqttMessage message) {
            if (topic.equals(echoTopic) && !message.isRetained()) {
                echo.countDown();
            } else if (topic.equals(settings.discovery().birthTopic())) {
                if (!message.isRetained() && text(message).equals(Thing.ONLINE)) {
                    // Every device on the broker hears this at once.
                    agenda.surveyIn(grace.dividedBy(ThreadLocalRandom.current().nextInt(5, 20)));
                }
            } else if (topic.startsWith(settings.prefix() + "/") && topic.length() <= MAX_TOPIC) {
                String[] levels =
                        topic.substring(settings.prefix().length() + 1).split("/", -1);
                if (levels.length == 3) {
                    command(topic, levels[0], levels[1], message);
                } else if (levels.length == 2 && levels[1].equals(Place.CLAIM)) {
                    claim(levels[0], text(message));
                } else if (levels[0].startsWith("hub.")) {
                    availability(Key.parse(levels[0]), message);
                }
            }
        }

        private void claim(String level, String payload) {
            if (neighbours.claimed(level, payload)) {
                contested(level);
            }
        }

        private void availability(Key key, MqttMessage message) {
            boolean online = text(message).equals(Thing.ONLINE);
            if (!key.equals(hub)) {
                neighbours.reported(key.name(), online).forEach(this::contested);
            } else if (!online && !message.isRetained()) {
                // The will of an earlier connection.
                mirror.forget(hub);
            }
        }

        /** A hub that steps aside may just have written over the plain topics, so their holder answers that too. */
        private void contested(String level) {
            Key key = Neighbours.key(level);
            ledger.find(key)
                    .map(Footprint::place)
                    .filter(place -> !place.aside() || place.level(key).equals(level))
                    .ifPresent(place -> mirror.forget(key));
        }

        private void command(String topic, String level, String channel, MqttMessage message) {
            // An empty message clears a retained one; and in a clean session a duplicate's original has arrived.
            if (message.getPayload().length == 0 || message.isDuplicate() || leaving) {
                return;
            }
            Key key = Neighbours.key(level);
            boolean ours = catalog.has(key) && neighbours.place(key).level(key).equals(level);
            if (!ours && neighbours.isClaimed(level)) {
                return;
            }
            if (!message.isRetained() && echo.getCount() == 0) {
                String resultTopic = topic.replaceFirst("set$", "result");
                commands.run(Optional.of(key).filter(found -> ours), channel, message.getPayload(), resultTopic);
            } else if (!warned) {
                warned = true;
                LOG.warn(
                        "MQTT commands from before the hub connected are ignored, such as the retained one on {}",
                        Texts.quote(topic));
            }
        }

        private static String text(MqttMessage message) {
            return message.getPayload().length > Payloads.MAX_BYTES ? "" : new String(message.getPayload(), UTF_8);
        }
    }
}
