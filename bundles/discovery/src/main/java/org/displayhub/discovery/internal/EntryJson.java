package org.displayhub.discovery.internal;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import org.displayhub.api.Value;
import org.displayhub.api.discovery.InboxEntry;
import org.displayhub.api.discovery.InboxEntry.Offer;

/** An entry as it is stored. */
final class EntryJson {
    private EntryJson() {}

    static ObjectNode write(InboxEntry entry) {
        ObjectNode json = StoredJson.document()
                .put("host", entry.host())
                .put("line", entry.line())
                .put("ignored", entry.ignored())
                .put("movedDisplay", entry.movedDisplay())
                .put("firstSeen", entry.firstSeen().toString())
                .put("lastSeen", entry.lastSeen().toString());
        json.set("properties", StoredJson.tree(entry.properties()));
        ArrayNode offers = json.putArray("offers");
        for (Offer offer : entry.offers()) {
            offers.addObject()
                    .put("driver", offer.driver())
                    .put("address", offer.address())
                    .put("model", offer.model())
                    .put("needsPassword", offer.needsPassword())
                    .set("options", StoredJson.tree(new Value.Fields(offer.options()).plain()));
        }
        return json;
    }

    static InboxEntry read(String id, JsonNode json) {
        Map<String, String> properties = new HashMap<>();
        json.required("properties").forEachEntry((name, value) -> properties.put(name, value.asText()));
        return new InboxEntry(
                id,
                json.required("host").asText(),
                json.required("line").asBoolean(),
                json.required("offers").valueStream().map(EntryJson::offer).toList(),
                properties,
                json.required("ignored").asBoolean(),
                json.required("movedDisplay").asText(),
                Instant.parse(json.required("firstSeen").asText()),
                Instant.parse(json.required("lastSeen").asText()));
    }

    private static Offer offer(JsonNode json) {
        Map<String, Value> options = new HashMap<>();
        json.required("options")
                .forEachEntry((name, value) -> options.put(
                        name,
                        Value.of(
                                value.isNumber()
                                        ? value.numberValue()
                                        : value.isBoolean() ? value.booleanValue() : value.asText())));
        return new Offer(
                json.required("driver").asText(),
                json.required("address").asText(),
                json.required("model").asText(),
                options,
                json.required("needsPassword").asBoolean());
    }
}
