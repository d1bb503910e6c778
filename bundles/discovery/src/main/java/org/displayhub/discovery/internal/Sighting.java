package org.displayhub.discovery.internal;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.displayhub.api.Address;
import org.displayhub.api.discovery.InboxEntry.Offer;

/**
 * A device that has just answered; the fields are as in {@link InboxEntry}.
 *
 * @param since when the look began. A device that was seen elsewhere since then is a twin, and has not moved
 */
record Sighting(
        String id, String host, boolean line, List<Offer> offers, Map<String, String> properties, Instant since) {
    private static final int MAX_ID = 56;

    static Sighting atHost(String host, List<Offer> offers, Map<String, String> properties, Instant since) {
        return new Sighting(slug(host), host, false, offers, properties, since);
    }

    static Sighting onLine(Address line, Offer offer, Map<String, String> properties, Instant since) {
        String place = line.endpoint().replaceFirst("^\\w+://", "") + " "
                + String.join(" ", Spot.numbers(offer).values());
        return new Sighting(
                slug(place),
                Spot.server(line).map(Address.Tcp::host).orElse(""),
                true,
                List.of(offer),
                properties,
                since);
    }

    /** Returns text that is fit for an id. */
    static String slug(String text) {
        String slug = text.replaceAll("[^A-Za-z0-9]+", "-").replaceAll("^-|-$", "");
        return slug.length() <= MAX_ID
                ? slug
                : "%08x%s".formatted(text.hashCode(), slug.substring(slug.length() - MAX_ID + 8));
    }
}
