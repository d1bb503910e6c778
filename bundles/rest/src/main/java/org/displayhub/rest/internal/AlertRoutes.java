package org.displayhub.rest.internal;

import java.util.List;
import org.displayhub.api.spi.Parts;

/** The alerts that stand. */
record AlertRoutes(Parts parts) {
    List<Route> routes() {
        return List.of();
    }
}
