package org.displayhub.automation.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.displayhub.api.HubException;
import org.displayhub.api.Texts;
import org.displayhub.api.spi.Documents;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The documents of one kind, with a copy in memory. Not thread-safe. */
final class Shelf<T> {
    static final int MAX_ITEMS = 10_000;
    private static final Logger LOG = LoggerFactory.getLogger(Shelf.class);

    private final Documents documents;
    private final String kind;
    private final BiFunction<String, String, T> reader;
    private final Function<T, String> writer;
    private @Nullable Map<String, T> items;

    Shelf(Documents documents, String kind, BiFunction<String, String, T> reader, Function<T, String> writer) {
        this.documents = documents;
        this.kind = kind;
        this.reader = reader;
        this.writer = writer;
    }

    /** Returns the items, by id. */
    List<T> list() {
        return List.copyOf(items().values());
    }

    Optional<T> find(String id) {
        return Optional.ofNullable(items().get(id));
    }

    T get(String id) {
        return find(id).orElseThrow(() ->
                new HubException(HubException.Reason.NOT_FOUND, "there is no " + kind + " " + Texts.quote(id)));
    }

    /** Returns whether the item is new. */
    boolean put(String id, T item) {
        boolean added = find(id).isEmpty();
        if (added && items().size() >= MAX_ITEMS) {
            throw new HubException(HubException.Reason.CONFLICT, "there are " + MAX_ITEMS + " " + kind + "s already");
        }
        putAll(Map.of(id, item));
        return added;
    }

    /** Stores all or none, in one write. */
    void putAll(Map<String, T> changed) {
        Map<String, String> saved = new HashMap<>();
        changed.forEach((id, item) -> saved.put(id, writer.apply(item)));
        documents.update(kind, saved, List.of());
        items().putAll(changed);
    }

    void remove(String id) {
        get(id);
        documents.delete(kind, id);
        items().remove(id);
    }

    private Map<String, T> items() {
        // Not before now, so that a refused store fails each call with its cause, and not the component.
        if (items == null) {
            items = load();
        }
        return items;
    }

    private Map<String, T> load() {
        Map<String, T> loaded = new TreeMap<>();
        documents.load(kind).forEach((id, text) -> {
            try {
                loaded.put(id, reader.apply(id, text));
            } catch (RuntimeException e) {
                LOG.warn("Passed over the stored {} {}: {}", kind, Texts.quote(id), Texts.printable(e.toString(), 200));
            }
        });
        return loaded;
    }
}
