package org.displayhub.rest.internal;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import javax.servlet.AsyncContext;
import javax.servlet.http.HttpServletResponse;

/**
 * A JSON document as the answer.
 *
 * @param body a tree, or an iterator of trees, which is written as an array without ever being whole in memory
 */
record JsonReply(int status, Object body, Map<String, String> headers) implements Reply {
    static JsonReply of(int status, Object body) {
        return new JsonReply(status, body, Map.of());
    }

    static JsonReply ok(Object body) {
        return of(200, body);
    }

    JsonReply withHeader(String name, String value) {
        Map<String, String> more = new HashMap<>(headers);
        more.put(name, value);
        return new JsonReply(status, body, more);
    }

    @Override
    public void send(HttpServletResponse response, AsyncContext async) throws IOException {
        response.setStatus(status);
        response.setContentType("application/json");
        headers.forEach(response::setHeader);
        Json.write(body, response.getOutputStream());
        response.getOutputStream().write('\n');
        async.complete();
    }
}
