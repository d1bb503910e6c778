package org.displayhub.api.spi;

import org.displayhub.api.HubEvent;
import org.osgi.annotation.versioning.ProviderType;

/** Lets an optional part add to the hub's events. */
@ProviderType
public interface Events {
    /** Hands an event to every subscriber. It may be called from any thread, and waits for none of them. */
    void publish(HubEvent event);
}
