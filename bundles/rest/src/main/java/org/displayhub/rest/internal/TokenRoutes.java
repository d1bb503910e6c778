package org.displayhub.rest.internal;

import java.util.List;
import org.displayhub.api.spi.Parts;

/** Named tokens. */
record TokenRoutes(Parts parts) {
    List<Route> routes() {
        return List.of();
    }
}
