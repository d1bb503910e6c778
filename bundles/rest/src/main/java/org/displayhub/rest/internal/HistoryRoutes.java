package org.displayhub.rest.internal;

import java.util.List;
import org.displayhub.api.spi.Parts;

/** What was commanded, and how statuses changed. */
record HistoryRoutes(Parts parts) {
    List<Route> routes() {
        return List.of();
    }
}
