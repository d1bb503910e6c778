package org.displayhub.discovery.internal;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.displayhub.api.Texts;
import org.displayhub.api.spi.Documents;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The documents of one kind, with a copy in memory. Not thread-safe. */
final class Shelf<T> {
    private static final Logger LOG = LoggerFactory.getLogger(Shelf.class);
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final int VERSION = 1;

    private final Documents documents;
    private final String kind;
    private final Function<T, ObjectNode> writer;
    private final BiFunction<String, JsonNode, T> reader;
    private @Nullable Map<String, T> items;

    Shelf(Documents documents, String kind, BiFunction<String, JsonNode, T> reader, Function<T, ObjectNode> writer) {
        this.documents = documents;
        this.kind = kind;
        this.writer = writer;
        this.reader = reader;
    }

    private Map<String, T> load() {
        Map<String, T> loaded = new TreeMap<>();
        documents.load(kind).forEach((id, text) -> {
            try {
                JsonNode json = JSON.readTree(text);
                if (json.path("version").asInt() != VERSION) {
                    throw new IllegalArgumentException("its version is not " + VERSION);
                }
                loaded.put(id, reader.apply(id, json));
            } catch (JsonProcessingException | RuntimeException e) {
                LOG.warn(
                        "Passed over the {} document {}: {}",
                        kind,
                        Texts.quote(id),
                        Texts.printable(e.toString(), 200));
            }
        });
        return loaded;
    }

    static ObjectNode document() {
        return JSON.createObjectNode().put("version", VERSION);
    }

    static JsonNode tree(Object plain) {
        return JSON.valueToTree(plain);
    }

    /** Returns the items by id. A later {@link #replace} leaves the result as it is. */
    Map<String, T> items() {
        // Not before now, so that a refused store fails each call with its cause, and not the component.
        if (items == null) {
            items = load();
        }
        return Collections.unmodifiableMap(items);
    }

    /** Stores the difference, and keeps what it has if that fails. */
    void replace(Map<String, T> next) {
        Map<String, T> before = items();
        Map<String, String> saved = new HashMap<>();
        next.forEach((id, item) -> {
            if (!Objects.equals(item, before.get(id))) {
                saved.put(id, writer.apply(item).toString());
            }
        });
        List<String> deleted =
                before.keySet().stream().filter(id -> !next.containsKey(id)).toList();
        if (!saved.isEmpty() || !deleted.isEmpty()) {
            documents.update(kind, saved, deleted);
            items = new TreeMap<>(next);
        }
    }
}
