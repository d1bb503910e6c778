package org.displayhub.rest.internal;

import java.util.List;
import org.displayhub.api.spi.Parts;

/** Scans and the inbox. */
record DiscoveryRoutes(Parts parts) {
    List<Route> routes() {
        return List.of();
    }
}
