package org.displayhub.rest.internal;

import java.util.List;
import org.displayhub.api.spi.Parts;

/** Scenes. */
record SceneRoutes(Parts parts) {
    List<Route> routes() {
        return List.of();
    }
}
