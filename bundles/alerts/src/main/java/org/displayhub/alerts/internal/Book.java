package org.displayhub.alerts.internal;

import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.displayhub.api.HubEvent;
import org.displayhub.api.Texts;
import org.displayhub.api.alerts.Alert;
import org.displayhub.api.alerts.Alerts;
import org.displayhub.api.spi.Documents;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * What outlasts a restart: the settings, the open alerts and the webhook's queue. A change and its message are stored
 * together, so that neither exists without the other. Thread-safe.
 */
final class Book {
    /** Enough for 10,000 displays to go away and come back. */
    static final int MAX_LETTERS = 20_000;
    /** So many deliveries share one write, and may be repeated after a crash. */
    private static final int MAX_UNSAVED = 100;

    private static final String SETTINGS = "settings";
    private static final String OPEN = "open/";
    private static final String LETTER = "letter/";
    private static final Logger LOG = LoggerFactory.getLogger(Book.class);

    private final Batch batch;
    private final Map<String, List<Alert>> open = new HashMap<>();
    private final Deque<Letter> letters = new ArrayDeque<>();
    private volatile Settings settings = Settings.DEFAULT;
    private long lastNumber;
    private long dropped;
    private boolean overflowing;

    /** A message for the webhook, under its document's id. */
    record Letter(String id, String json) {}

    Book(Documents documents) {
        batch = new Batch(documents);
        batch.load().forEach((id, text) -> {
            try {
                read(id, text);
            } catch (RuntimeException e) {
                LOG.warn("Passed over the alerts' document {}: it is damaged, or of a newer release", Texts.quote(id));
            }
        });
    }

    private void read(String id, String text) {
        if (id.equals(SETTINGS)) {
            settings = Formats.settings(Formats.parse(text));
        } else if (id.startsWith(OPEN)) {
            remember(Formats.alert(Formats.parse(text)));
        } else if (id.startsWith(LETTER)) {
            lastNumber = Long.parseLong(id.substring(LETTER.length()));
            letters.add(new Letter(id, Formats.parse(text).toString()));
        }
    }

    Settings settings() {
        return settings;
    }

    /** Changes the settings, or throws and leaves them. Returns whether the webhook is now another. */
    synchronized boolean configure(Alerts.Update update) {
        Settings old = settings;
        Settings next = old.with(update);
        batch.replace(SETTINGS, Formats.write(next));
        settings = next;
        if (next.target() == null) {
            letters.forEach(letter -> batch.delete(letter.id()));
            letters.clear();
            batch.save();
        }
        return !next.url().equals(old.url()) || !next.header().equals(old.header());
    }

    synchronized List<Alert> all() {
        return open.values().stream().flatMap(List::stream).toList();
    }

    synchronized Set<String> displays() {
        return Set.copyOf(open.keySet());
    }

    synchronized List<Alert> of(String display) {
        return List.copyOf(open.getOrDefault(display, List.of()));
    }

    /** Enters changes, and returns whether all is on disk. */
    synchronized boolean enter(List<HubEvent.AlertChanged> changes, UnaryOperator<String> labels, Instant now) {
        for (HubEvent.AlertChanged change : changes) {
            Alert alert = change.alert();
            if (change.raised()) {
                remember(alert);
                batch.add(OPEN + alert.id(), Formats.write(alert));
            } else {
                forget(alert);
                batch.delete(OPEN + alert.id());
            }
            if (settings.target() != null) {
                queue(Formats.message(change, labels.apply(alert.display()), now));
            }
        }
        batch.save();
        return batch.unsaved() == 0;
    }

    private void remember(Alert alert) {
        open.computeIfAbsent(alert.display(), display -> new ArrayList<>(1)).add(alert);
    }

    private void forget(Alert alert) {
        open.computeIfPresent(alert.display(), (display, alerts) -> {
            alerts.remove(alert);
            return alerts.isEmpty() ? null : alerts;
        });
    }

    private void queue(String json) {
        if (letters.size() >= MAX_LETTERS) {
            batch.delete(letters.remove().id());
            dropped++;
            if (!overflowing) {
                LOG.warn("{} messages wait for the webhook, so the oldest are dropped", MAX_LETTERS);
            }
            overflowing = true;
        }
        // Padded, since documents load in the order of their ids.
        Letter letter = new Letter(String.format(Locale.ROOT, "%s%018d", LETTER, ++lastNumber), json);
        letters.add(letter);
        batch.add(letter.id(), json);
    }

    synchronized Optional<Letter> firstLetter() {
        return Optional.ofNullable(letters.peek());
    }

    /** Takes the first letter off the queue, unless it was dropped while on its way. */
    synchronized void dispose(Letter letter, boolean delivered) {
        if (letter.equals(letters.peek())) {
            batch.delete(letters.remove().id());
            dropped += delivered ? 0 : 1;
        }
        overflowing &= !letters.isEmpty();
        if (letters.isEmpty() || batch.unsaved() >= MAX_UNSAVED) {
            batch.save();
        }
    }

    synchronized int waiting() {
        return letters.size();
    }

    synchronized long dropped() {
        return dropped;
    }

    synchronized void save() {
        batch.save();
    }
}
