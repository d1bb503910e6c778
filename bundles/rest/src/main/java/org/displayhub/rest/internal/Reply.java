package org.displayhub.rest.internal;

import java.io.IOException;
import javax.servlet.AsyncContext;
import javax.servlet.http.HttpServletResponse;

/** What a route answers. */
@FunctionalInterface
interface Reply {
    Reply NO_CONTENT = (response, async) -> {
        response.setStatus(204);
        async.complete();
    };

    /** Runs on a server thread, and completes the request then or later. */
    void send(HttpServletResponse response, AsyncContext async) throws IOException;
}
