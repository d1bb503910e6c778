package org.displayhub.api.spi;

import java.util.List;
import org.displayhub.api.history.History;
import org.osgi.annotation.versioning.ProviderType;

/** Keeps the history. Methods block and fail as those of {@link DisplayStore} do. */
@ProviderType
public interface HistoryStore {
    /** Adds all of these facts or none, and deletes all but the newest {@code keep} of each of their kinds. */
    void append(List<History.Fact> facts, int keep);

    /** See {@link History#find}. */
    List<History.Entry> find(History.Query query);
}
