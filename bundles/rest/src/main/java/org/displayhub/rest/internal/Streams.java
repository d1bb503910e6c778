package org.displayhub.rest.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.Predicate;
import javax.servlet.AsyncContext;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;
import org.displayhub.api.HubException;
import org.displayhub.api.Subscription;
import org.displayhub.api.access.Authenticator;
import org.displayhub.api.access.Caller;

/** The open streams of server-sent events. Each lasts no longer than the token that opened it. */
final class Streams {
    private static final byte[] HEARTBEAT = ":\n\n".getBytes(UTF_8);
    private static final int TRACE_BYTES = 256 * 1024;

    /**
     * What the streams may cost.
     *
     * @param backlogBytes how far a client may fall behind before it is dropped
     * @param heartbeat keeps proxies from closing a quiet stream, and shows which clients have left
     */
    record Limits(int streams, int backlogBytes, Duration heartbeat) {
        static final Limits DEFAULT = new Limits(256, 8 * 1024 * 1024, Duration.ofSeconds(10));
    }

    /** Who listens, and to which display's trace; to the hub's events if that is empty. */
    record Listener(Caller caller, String traced) {}

    private record Seat(Listener listener, Predicate<Authenticator> stillWelcome) {}

    private final Authenticator tokens;
    private final Limits limits;
    private final Map<EventStream, Seat> open = new ConcurrentHashMap<>();
    private final ScheduledExecutorService timer =
            Executors.newSingleThreadScheduledExecutor(task -> new Thread(task, "displayhub-rest-heartbeat"));
    private final Future<?> heartbeats;
    private boolean closed;

    Streams(Authenticator tokens, Limits limits) {
        this.tokens = tokens;
        this.limits = limits;
        long period = limits.heartbeat().toMillis();
        heartbeats = timer.scheduleWithFixedDelay(this::beat, period, period, TimeUnit.MILLISECONDS);
    }

    /** JSON escapes line breaks, so no text from a device can end the line. */
    static byte[] frame(String type, Object data) {
        return ("event: " + type + "\ndata: " + Json.tree(data) + "\n\n").getBytes(UTF_8);
    }

    /** Returns the reply that opens a stream. What {@code feed} subscribes to is closed with it. */
    Reply open(Listener listener, Function<EventStream, Subscription> feed) {
        return (response, async) -> {
            EventStream stream = new EventStream(async, backlogBytes(listener), open::remove);
            String authorization = ((HttpServletRequest) async.getRequest()).getHeader("Authorization");
            Seat seat = new Seat(listener, gate -> gate.identify(authorization).isPresent());
            if (admit(stream, seat)) {
                start(stream, seat, feed, response, async);
            } else {
                new Problem(503, "The hub serves at most " + limits.streams() + " event streams, and none is free.")
                        .withHeader("Retry-After", "10")
                        .reply()
                        .send(response, async);
            }
        };
    }

    /** All streams share the frames of the hub's events, but each trace has its own. */
    private int backlogBytes(Listener listener) {
        return listener.traced().isEmpty() ? limits.backlogBytes() : Math.min(limits.backlogBytes(), TRACE_BYTES);
    }

    /** The stream is listed and fed before its first byte goes out: a client that has the headers misses nothing. */
    private void start(
            EventStream stream,
            Seat seat,
            Function<EventStream, Subscription> feed,
            HttpServletResponse response,
            AsyncContext async)
            throws IOException {
        try {
            stream.closeWith(feed.apply(stream));
        } catch (HubException refusal) {
            open.remove(stream);
            Problem.of(refusal).reply().send(response, async);
            return;
        }
        response.setContentType("text/event-stream");
        response.setHeader("X-Accel-Buffering", "no"); // or nginx holds events back
        boolean head = ((HttpServletRequest) async.getRequest()).getMethod().equals("HEAD");
        if (head || !seat.stillWelcome().test(tokens)) {
            stream.close();
        } else {
            stream.offer(HEARTBEAT);
            stream.start();
        }
    }

    private synchronized boolean admit(EventStream stream, Seat seat) {
        return !closed && open.size() < limits.streams() && open.put(stream, seat) == null;
    }

    boolean isEmpty() {
        return open.isEmpty();
    }

    void send(byte[] frame, Predicate<Listener> to) {
        open.forEach((stream, seat) -> {
            if (to.test(seat.listener())) {
                stream.offer(frame);
            }
        });
    }

    void end(Predicate<Listener> of) {
        endSeats(seat -> of.test(seat.listener()));
    }

    void endRevoked() {
        endSeats(seat -> !seat.stillWelcome().test(tokens));
    }

    private void endSeats(Predicate<Seat> over) {
        open.forEach((stream, seat) -> {
            if (over.test(seat)) {
                stream.close();
            }
        });
    }

    private void beat() {
        endRevoked(); // no event tells that the named tokens went with their feature
        send(HEARTBEAT, anyone -> true);
    }

    synchronized void close() {
        closed = true;
        heartbeats.cancel(false);
        timer.shutdown();
        end(anyone -> true);
    }
}
