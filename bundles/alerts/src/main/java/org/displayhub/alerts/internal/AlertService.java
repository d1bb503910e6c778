package org.displayhub.alerts.internal;

import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CompletionStage;
import org.displayhub.api.Displays;
import org.displayhub.api.HubException;
import org.displayhub.api.Subscription;
import org.displayhub.api.alerts.Alert;
import org.displayhub.api.alerts.Alerts;
import org.displayhub.api.spi.Documents;
import org.displayhub.api.spi.Events;

/** The alerts, free of OSGi: the {@link Watch} writes to the {@link Book}, and the {@link Courier} posts from it. */
public final class AlertService implements Alerts, AutoCloseable {
    private final Book book;
    private final Sender sender;
    private final Courier courier;
    private final Watch watch;
    private final Subscription subscription;

    /** Throws a {@link HubException} if the store is refused. */
    public AlertService(Displays displays, Documents documents, Events events) {
        this(displays, documents, events, Duration.ofSeconds(10), Duration.ofSeconds(1));
    }

    AlertService(Displays displays, Documents documents, Events events, Duration timeout, Duration firstBackoff) {
        book = new Book(documents);
        sender = new Sender(timeout);
        courier = new Courier(book, sender, firstBackoff);
        watch = new Watch(displays, events, book, courier);
        subscription = displays.subscribe(watch);
        watch.markAll();
        courier.wake();
    }

    @Override
    public List<Alert> list() {
        return book.all().stream()
                .sorted(Comparator.comparing(Alert::raised)
                        .reversed()
                        .thenComparing(Alert::display)
                        .thenComparing(Alert::message))
                .toList();
    }

    @Override
    public Thresholds thresholds() {
        return book.settings().thresholds();
    }

    @Override
    public Webhook webhook() {
        Settings settings = book.settings();
        Target target = settings.target();
        return new Webhook(
                target == null ? "" : target.host(),
                !settings.header().isEmpty(),
                book.waiting(),
                book.dropped(),
                courier.problem());
    }

    @Override
    public void configure(Update update) {
        if (book.configure(update)) {
            courier.startAfresh();
        }
        watch.markAll();
    }

    @Override
    public CompletionStage<Delivery> testWebhook() {
        Target target = book.settings().target();
        if (target == null) {
            throw new HubException(HubException.Reason.CONFLICT, "there is no webhook to test");
        }
        return sender.post(target, Formats.testMessage(Instant.now().truncatedTo(ChronoUnit.MILLIS)))
                .thenApply(answer -> {
                    if (answer.delivered()) {
                        courier.startAfresh();
                    }
                    return new Delivery(answer.delivered(), answer.message());
                });
    }

    @Override
    public void close() {
        subscription.close();
        watch.close();
        courier.close();
        book.save();
    }
}
