package org.displayhub.rest.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import javax.servlet.AsyncContext;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;
import org.displayhub.api.Displays;
import org.displayhub.api.HubEvent;
import org.displayhub.api.Subscription;

/** Server-sent events. One subscription feeds every stream, and the streams share each event's bytes. */
final class EventRoutes {
    private static final byte[] HEARTBEAT = ":\n\n".getBytes(UTF_8);

    /**
     * What the streams may cost.
     *
     * @param backlogBytes how far a client may fall behind before it is dropped
     * @param heartbeat keeps proxies from closing a quiet stream, and shows which clients have left
     */
    record Limits(int streams, int backlogBytes, Duration heartbeat) {
        static final Limits DEFAULT = new Limits(256, 8 * 1024 * 1024, Duration.ofSeconds(10));
    }

    private final Limits limits;
    private final Set<EventStream> streams = new CopyOnWriteArraySet<>();
    private final ScheduledExecutorService timer =
            Executors.newSingleThreadScheduledExecutor(task -> new Thread(task, "displayhub-rest-heartbeat"));
    private final Future<?> heartbeats;
    private final Subscription subscription;
    private boolean closed;

    EventRoutes(Displays displays, Limits limits) {
        this.limits = limits;
        subscription = displays.subscribe(this::publish);
        long period = limits.heartbeat().toMillis();
        heartbeats = timer.scheduleWithFixedDelay(() -> broadcast(HEARTBEAT), period, period, TimeUnit.MILLISECONDS);
    }

    List<Route> routes() {
        return List.of(Route.of("GET", "/events", call -> this::open));
    }

    synchronized void close() {
        closed = true;
        subscription.close();
        heartbeats.cancel(false);
        timer.shutdown();
        endStreams();
    }

    void endStreams() {
        streams.forEach(EventStream::close);
    }

    private void open(HttpServletResponse response, AsyncContext async) throws IOException {
        EventStream stream = new EventStream(async, limits.backlogBytes(), streams::remove);
        if (!admit(stream)) {
            new Problem(503, "The hub serves at most " + limits.streams() + " event streams, and none is free.")
                    .withHeader("Retry-After", "10")
                    .reply()
                    .send(response, async);
            return;
        }
        response.setContentType("text/event-stream");
        response.setHeader("X-Accel-Buffering", "no"); // or nginx holds events back
        if (((HttpServletRequest) async.getRequest()).getMethod().equals("HEAD")) {
            stream.close();
        } else {
            // The stream is listed before its first byte goes out: a client that has the headers misses nothing.
            stream.offer(HEARTBEAT);
            stream.start();
        }
    }

    private synchronized boolean admit(EventStream stream) {
        return !closed && streams.size() < limits.streams() && streams.add(stream);
    }

    private void publish(HubEvent event) {
        if (!streams.isEmpty()) {
            // JSON escapes line breaks, so no text from a device can end the line.
            broadcast(("event: " + event.type() + "\ndata: " + Json.tree(event.data()) + "\n\n").getBytes(UTF_8));
        }
    }

    private void broadcast(byte[] frame) {
        streams.forEach(stream -> stream.offer(frame));
    }
}
