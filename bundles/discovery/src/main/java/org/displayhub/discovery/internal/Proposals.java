package org.displayhub.discovery.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.displayhub.api.DisplayConfig;
import org.displayhub.api.Texts;
import org.displayhub.api.Value;
import org.displayhub.api.discovery.InboxEntry;
import org.displayhub.api.discovery.InboxEntry.Offer;

/** Makes displays of entries. */
final class Proposals {
    private static final int MAX_LABEL = 96;

    private Proposals() {}

    static Optional<Offer> offer(InboxEntry entry, String driver) {
        return entry.offers().stream()
                .filter(offer -> offer.driver().equals(driver))
                .findFirst();
    }

    /** Returns an offer for a driver that the user insists on. A bare host means that driver's own port. */
    static Offer unanswered(InboxEntry entry, String driver) {
        return new Offer(driver, entry.line() ? entry.proposed().address() : entry.host(), "", Map.of(), false);
    }

    /** Returns the entry's id, with a number if that is taken. */
    static String freeId(InboxEntry entry, Predicate<String> taken) {
        String id = entry.id();
        for (int number = 2; taken.test(id); number++) {
            id = entry.id() + "_" + number;
        }
        return id;
    }

    static DisplayConfig added(InboxEntry entry, Offer offer, String id) {
        Map<String, String> properties = entry.properties();
        String product = (properties.getOrDefault("vendor", "") + " " + properties.getOrDefault("modelId", "")).strip();
        String label = properties.getOrDefault("name", product.isEmpty() ? "" : product + " " + entry.id());
        return new DisplayConfig(
                id,
                Texts.printable(label, MAX_LABEL),
                offer.driver(),
                offer.address(),
                offer.model(),
                null,
                List.of(),
                offer.options());
    }

    /** Returns a display at an offer's address. Its model and options stay if its driver does. */
    static DisplayConfig moved(DisplayConfig old, Offer offer) {
        boolean sameDriver = old.driver().equals(offer.driver());
        Map<String, Value> options = new HashMap<>(sameDriver ? old.options() : Map.of());
        options.putAll(offer.options());
        return new DisplayConfig(
                old.id(),
                old.label(),
                offer.driver(),
                offer.address(),
                sameDriver ? old.model() : offer.model(),
                null,
                old.groups(),
                options);
    }
}
