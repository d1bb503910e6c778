package org.displayhub.testkit;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.displayhub.api.spi.Documents;

/** Documents that are lost with this object. */
public final class MemoryDocuments implements Documents {
    private final Map<String, Map<String, String>> kinds = new HashMap<>();

    @Override
    public synchronized Map<String, String> load(String kind) {
        return new TreeMap<>(kinds.getOrDefault(kind, Map.of()));
    }

    @Override
    public synchronized void update(String kind, Map<String, String> saved, Collection<String> deleted) {
        Map<String, String> documents = kinds.computeIfAbsent(kind, unused -> new HashMap<>());
        deleted.forEach(documents::remove);
        documents.putAll(saved);
    }
}
