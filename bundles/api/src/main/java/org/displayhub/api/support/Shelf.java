package org.displayhub.api.support;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
public final class Shelf<T> {
    private static final int MAX_ITEMS = 10_000;
    private static final Logger LOG = LoggerFactory.getLogger(Shelf.class);

    private final Documents documents;
    private final String kind;
    private final BiFunction<String, String, T> reader;
    private final Function<T, String> writer;
    private @Nullable Map<String, T> items;

    public Shelf(Documents documents, String kind, BiFunction<String, String, T> reader, Function<T, String> writer) {
        this.documents = documents;
        this.kind = kind;
        this.reader = reader;
        this.writer = writer;
    }

    /** Returns the items, by id. */
    public List<T> list() {
        return List.copyOf(held().values());
    }

    /** Returns a view of the items by id, which a later {@link #replace} leaves as it is. */
    public Map<String, T> items() {
        return Collections.unmodifiableMap(held());
    }

    public Optional<T> find(String id) {
        return Optional.ofNullable(held().get(id));
    }

    public T get(String id) {
        return find(id).orElseThrow(() ->
                new HubException(HubException.Reason.NOT_FOUND, "there is no " + kind + " " + Texts.quote(id)));
    }

    /** Returns whether the item is new. */
    public boolean put(String id, T item) {
        boolean added = find(id).isEmpty();
        if (added && held().size() >= MAX_ITEMS) {
            throw new HubException(HubException.Reason.CONFLICT, "there are " + MAX_ITEMS + " " + kind + "s already");
        }
        putAll(Map.of(id, item));
        return added;
    }

    /** Stores all or none, in one write. */
    public void putAll(Map<String, T> changed) {
        Map<String, String> saved = new HashMap<>();
        changed.forEach((id, item) -> saved.put(id, writer.apply(item)));
        documents.update(kind, saved, List.of());
        held().putAll(changed);
    }

    public void remove(String id) {
        get(id);
        documents.delete(kind, id);
        held().remove(id);
    }

    /** Stores the difference in one write, and keeps what it has if that fails. */
    public void replace(Map<String, T> next) {
        Map<String, T> before = held();
        Map<String, String> saved = new HashMap<>();
        next.forEach((id, item) -> {
            if (!Objects.equals(item, before.get(id))) {
                saved.put(id, writer.apply(item));
            }
        });
        List<String> deleted =
                before.keySet().stream().filter(id -> !next.containsKey(id)).toList();
        if (!saved.isEmpty() || !deleted.isEmpty()) {
            documents.update(kind, saved, deleted);
            items = new TreeMap<>(next);
        }
    }

    private Map<String, T> held() {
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
