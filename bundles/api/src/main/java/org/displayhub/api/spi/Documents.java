package org.displayhub.api.spi;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Keeps what the optional parts store, as JSON texts by kind and id. A part's documents stay while it is uninstalled.
 * Methods block and fail as those of {@link DisplayStore} do.
 */
@ProviderType
public interface Documents {
    /** Returns the documents of one kind, in the order of their ids. */
    Map<String, String> load(String kind);

    /** Deletes some documents and then adds or replaces others, all or none. On return that survives a crash. */
    void update(String kind, Map<String, String> saved, Collection<String> deleted);

    default void save(String kind, String id, String json) {
        update(kind, Map.of(id, json), List.of());
    }

    default void delete(String kind, String id) {
        update(kind, Map.of(), List.of(id));
    }
}
