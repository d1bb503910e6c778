package org.displayhub.rest.internal;

import java.util.List;
import java.util.Locale;
import org.displayhub.api.Displays;
import org.displayhub.api.HubEvent;
import org.displayhub.api.Subscription;
import org.displayhub.api.Traffic;
import org.displayhub.api.access.Role;
import org.displayhub.rest.internal.Streams.Listener;

/** The hub's events, and a display's wire trace. One subscription feeds all event streams, which share its bytes. */
final class EventRoutes {
    private final Displays displays;
    private final Streams streams;
    private final Subscription subscription;

    EventRoutes(Displays displays, Streams streams) {
        this.displays = displays;
        this.streams = streams;
        subscription = displays.subscribe(this::publish);
    }

    List<Route> routes() {
        return List.of(
                Route.of("GET", "/events", call -> streams.open(new Listener(call.caller(), ""), stream -> () -> {})),
                Route.of("GET", "/displays/{id}/trace", this::trace).forRole(Role.ADMIN));
    }

    void close() {
        subscription.close();
    }

    private Reply trace(Call call) {
        String id = call.path("id");
        return streams.open(
                new Listener(call.caller(), id), stream -> displays.trace(id, line -> stream.offer(frame(line))));
    }

    private static byte[] frame(Traffic line) {
        return Streams.frame(
                "traffic",
                Json.object()
                        .put("time", line.time().toString())
                        .put("direction", line.direction().name().toLowerCase(Locale.ROOT))
                        .put("text", line.text()));
    }

    private void publish(HubEvent event) {
        if (streams.isEmpty()) {
            return;
        }
        if (event instanceof HubEvent.TokenChanged) {
            streams.endRevoked();
        } else if (event instanceof HubEvent.DisplayChanged changed && changed.change() == HubEvent.Change.REMOVED) {
            streams.end(listener -> listener.traced().equals(changed.display()));
        }
        Role least = audience(event);
        streams.send(
                Streams.frame(event.type(), event.data()),
                listener ->
                        listener.traced().isEmpty() && listener.caller().role().includes(least));
    }

    /** A stream tells nobody what the routes would not. */
    private static Role audience(HubEvent event) {
        return event instanceof HubEvent.TokenChanged
                        || event instanceof HubEvent.InboxChanged
                        || event instanceof HubEvent.ScanChanged
                ? Role.ADMIN
                : Role.READ_ONLY;
    }
}
