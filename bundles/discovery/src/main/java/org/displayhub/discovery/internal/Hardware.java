package org.displayhub.discovery.internal;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.displayhub.api.Display;
import org.displayhub.api.DisplayConfig;
import org.displayhub.api.discovery.InboxEntry;
import org.displayhub.api.spi.Documents;
import org.displayhub.api.support.Shelf;

/**
 * Remembers the identity of each display. When one has moved it can no longer be asked, and its own protocol may never
 * have told. Not thread-safe.
 */
final class Hardware {
    private final Shelf<Known> shelf;
    private Map<String, List<Map.Entry<Display, Identity>>> byKey = Map.of();

    /** It holds only while the display keeps that address: the user may point it at another device. */
    private record Known(String address, Identity identity) {
        static Known read(JsonNode json) {
            return new Known(
                    json.required("address").asText(),
                    new Identity(
                            json.required("mac").asText(),
                            json.required("serial").asText(),
                            json.required("model").asText()));
        }

        ObjectNode write() {
            return StoredJson.document()
                    .put("address", address)
                    .put("mac", identity.mac())
                    .put("serial", identity.serial())
                    .put("model", identity.model());
        }
    }

    Hardware(Documents documents) {
        shelf = StoredJson.shelf(documents, "identity", (id, json) -> Known.read(json), Known::write);
    }

    /** Takes in what the displays say of themselves, and what was seen at their addresses, by display id. */
    void learn(List<Display> displays, Map<String, Identity> seen) {
        Map<String, Known> next = new HashMap<>();
        Map<String, List<Map.Entry<Display, Identity>>> index = new HashMap<>();
        for (Display display : displays) {
            DisplayConfig config = display.config();
            Known old = shelf.items().get(display.id());
            Identity identity = old != null && old.address().equals(config.address())
                    ? old.identity()
                    : Identity.of(Map.of(
                            Identity.MAC, Objects.toString(config.options().get(Identity.MAC), "")));
            identity = identity.with(seen.getOrDefault(display.id(), Identity.UNKNOWN))
                    .with(Identity.of(display.properties()));
            for (String key : identity.keys().toList()) {
                next.put(display.id(), new Known(config.address(), identity));
                index.computeIfAbsent(key, absent -> new ArrayList<>()).add(Map.entry(display, identity));
            }
        }
        // A display from a file may come after this bundle has started, so absence alone forgets nothing.
        Set<String> present = displays.stream().map(Display::id).collect(Collectors.toSet());
        shelf.items().forEach((id, known) -> {
            if (!present.contains(id)) {
                next.put(id, known);
            }
        });
        shelf.replace(next);
        byKey = index;
    }

    void forget(Set<String> displays) {
        Map<String, Known> next = new HashMap<>(shelf.items());
        next.keySet().removeAll(displays);
        shelf.replace(next);
    }

    /** Returns the displays that had an entry's identity at the last {@link #learn}. */
    List<Display> claimedBy(InboxEntry entry) {
        Identity claim = Identity.of(entry.properties());
        return claim.keys()
                .flatMap(key -> byKey.getOrDefault(key, List.of()).stream())
                .filter(known -> known.getValue().same(claim))
                .map(Map.Entry::getKey)
                .distinct()
                .toList();
    }
}
