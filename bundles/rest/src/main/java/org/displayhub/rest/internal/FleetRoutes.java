package org.displayhub.rest.internal;

import java.util.List;
import org.displayhub.api.spi.Parts;

/** The list of displays as CSV, and back. */
record FleetRoutes(Parts parts) {
    List<Route> routes() {
        return List.of();
    }
}
