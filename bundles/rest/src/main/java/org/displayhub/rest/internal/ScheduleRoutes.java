package org.displayhub.rest.internal;

import java.util.List;
import org.displayhub.api.spi.Parts;

/** Schedules. */
record ScheduleRoutes(Parts parts) {
    List<Route> routes() {
        return List.of();
    }
}
