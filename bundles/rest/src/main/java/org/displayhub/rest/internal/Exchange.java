package org.displayhub.rest.internal;

import java.io.IOException;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicBoolean;
import javax.servlet.AsyncContext;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A request that awaits its one reply, off the server's threads. */
final class Exchange {
    private static final Logger LOG = LoggerFactory.getLogger(Exchange.class);

    private final AsyncContext async;
    private final HttpServletResponse response;
    private final AtomicBoolean answered = new AtomicBoolean();

    Exchange(HttpServletRequest request, HttpServletResponse response) {
        this.response = response;
        response.setHeader("Cache-Control", "no-store");
        response.setHeader("X-Content-Type-Options", "nosniff");
        async = request.startAsync();
        async.setTimeout(0); // each command has a deadline of its own
    }

    /** Sends the first reply given. A server thread writes it, since the caller may be core, which must not wait. */
    void answer(Reply reply) {
        if (answered.compareAndSet(false, true)) {
            try {
                async.start(() -> send(reply));
            } catch (IllegalStateException | RejectedExecutionException e) {
                LOG.debug("The server ended a request before its answer", e);
            }
        }
    }

    private void send(Reply reply) {
        try {
            reply.send(response, async);
        } catch (IOException e) {
            LOG.debug("A client left before its answer: {}", e.toString());
            async.complete();
        }
    }
}
