package org.displayhub.history.internal;

import java.time.InstantSource;
import java.util.List;
import org.displayhub.api.Displays;
import org.displayhub.api.Subscription;
import org.displayhub.api.history.History;
import org.displayhub.api.spi.HistoryStore;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/** Leads the hub's events through the {@link Recorder} and the {@link Spool} to the store. */
@Component(immediate = true)
public final class HistoryService implements History {
    private final HistoryStore store;
    private final Spool spool;
    private final Subscription subscription;

    @Activate
    public HistoryService(@Reference Displays displays, @Reference HistoryStore store) {
        this.store = store;
        spool = new Spool(store, InstantSource.system());
        subscription = displays.subscribe(new Recorder(displays, InstantSource.system(), spool::add));
    }

    @Override
    public List<Entry> find(Query query) {
        spool.flush();
        return store.find(query);
    }

    @Deactivate
    public void close() {
        subscription.close();
        spool.close();
    }
}
