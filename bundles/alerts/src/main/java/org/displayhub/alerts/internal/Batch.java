package org.displayhub.alerts.internal;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.displayhub.api.HubException;
import org.displayhub.api.spi.Documents;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Gathers changes to this part's documents, to store them in one transaction. Not thread-safe. */
final class Batch {
    static final String KIND = "alerts";
    private static final Logger LOG = LoggerFactory.getLogger(Batch.class);

    private final Documents documents;
    private final Map<String, String> added = new HashMap<>();
    private final Set<String> deleted = new HashSet<>();
    private boolean failing;

    Batch(Documents documents) {
        this.documents = documents;
    }

    Map<String, String> load() {
        return documents.load(KIND);
    }

    /** Stores one document at once, or throws. */
    void replace(String id, String json) {
        documents.save(KIND, id, json);
    }

    /** Takes a document with an id that is new. */
    void add(String id, String json) {
        added.put(id, json);
    }

    void delete(String id) {
        if (added.remove(id) == null) {
            deleted.add(id);
        }
    }

    int unsaved() {
        return added.size() + deleted.size();
    }

    /** Stores the changes. A full disk must not silence the alerts, so on failure they just stay for the next call. */
    void save() {
        if (unsaved() == 0) {
            return;
        }
        try {
            documents.update(KIND, added, deleted);
            added.clear();
            deleted.clear();
            failing = false;
        } catch (HubException e) {
            if (!failing) {
                LOG.warn("Alerts go on, but are not stored, so a restart may repeat them: {}", e.getMessage());
            }
            failing = true;
        }
    }
}
