package org.displayhub.discovery.internal;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.displayhub.api.spi.Documents;
import org.displayhub.api.support.Shelf;

/** The JSON of discovery's documents, each with the version of its format. */
final class StoredJson {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final int VERSION = 1;

    private StoredJson() {}

    static <T> Shelf<T> shelf(
            Documents documents, String kind, BiFunction<String, JsonNode, T> reader, Function<T, ObjectNode> writer) {
        return new Shelf<>(
                documents, kind, (id, text) -> reader.apply(id, parse(text)), writer.andThen(ObjectNode::toString));
    }

    static ObjectNode document() {
        return JSON.createObjectNode().put("version", VERSION);
    }

    static JsonNode tree(Object plain) {
        return JSON.valueToTree(plain);
    }

    private static JsonNode parse(String text) {
        try {
            JsonNode json = JSON.readTree(text);
            if (json.path("version").asInt() != VERSION) {
                throw new IllegalArgumentException("its version is not " + VERSION);
            }
            return json;
        } catch (JsonProcessingException e) {
            throw new IllegalArgumentException("it is not JSON", e);
        }
    }
}
