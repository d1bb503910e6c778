package org.displayhub.core.internal.osgi;

import java.util.function.Consumer;
import org.displayhub.api.HubEvent;
import org.osgi.framework.BundleContext;
import org.osgi.service.event.Event;
import org.osgi.service.event.EventAdmin;
import org.osgi.util.tracker.ServiceTracker;

/** Passes the hub's events to Event Admin, whenever there is one. */
final class EventBridge implements Consumer<HubEvent> {
    private final ServiceTracker<EventAdmin, EventAdmin> admins;

    EventBridge(BundleContext context) {
        admins = new ServiceTracker<>(context, EventAdmin.class, null);
        admins.open();
    }

    /** Sends and does not post: this thread's queue has a limit, and Event Admin's own has none. */
    @Override
    public void accept(HubEvent event) {
        EventAdmin admin = admins.getService();
        if (admin != null) {
            admin.sendEvent(new Event("org/displayhub/" + event.type(), event.data()));
        }
    }

    void close() {
        admins.close();
    }
}
