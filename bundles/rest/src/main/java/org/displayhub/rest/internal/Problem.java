package org.displayhub.rest.internal;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.Map;
import org.displayhub.api.HubException;
import org.displayhub.api.access.Caller;
import org.displayhub.api.access.Role;

/** A request that is not served, answered as an RFC 9457 problem document. The detail must hold no secret. */
final class Problem extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int status;
    private final String field;
    private final Map<String, String> headers = new HashMap<>();
    private final ObjectNode extensions = Json.object();

    Problem(int status, String detail) {
        this(status, "", detail);
    }

    private Problem(int status, String field, String detail) {
        super(detail, null, false, false);
        this.status = status;
        this.field = field;
    }

    static Problem of(HubException refusal) {
        int status = switch (refusal.reason()) {
            case INVALID -> 400;
            case NOT_FOUND -> 404;
            case CONFLICT -> 409;
            case UNAVAILABLE -> 503;
        };
        return new Problem(status, refusal.field(), String.valueOf(refusal.getMessage()));
    }

    static Problem idInUse() {
        return new Problem(412, "id", "id: is in use; choose another");
    }

    /** Throws a 403 unless the caller has at least this role. */
    static void unlessAllowed(Caller caller, Role needed, String what) {
        if (!caller.role().includes(needed)) {
            String detail = "%s needs the role %s, and the token '%s' is %s."
                    .formatted(what, needed.id(), caller.name(), caller.role().id());
            throw new Problem(403, detail)
                    .with("requiredRole", Json.tree(needed.id()))
                    .withHeader("WWW-Authenticate", "Bearer realm=\"DisplayHub\", error=\"insufficient_scope\"");
        }
    }

    Problem withHeader(String name, String value) {
        headers.put(name, value);
        return this;
    }

    /** Adds an extension member to the document. */
    Problem with(String member, JsonNode value) {
        extensions.set(member, value);
        return this;
    }

    Reply reply() {
        ObjectNode body = Json.object()
                .put("type", "about:blank")
                .put("title", title())
                .put("status", status)
                .put("detail", getMessage());
        if (!field.isEmpty()) {
            body.put("field", field);
        }
        body.setAll(extensions);
        return new JsonReply(status, body, headers).withHeader("Content-Type", "application/problem+json");
    }

    private String title() {
        return switch (status) {
            case 400 -> "Bad Request";
            case 401 -> "Unauthorized";
            case 403 -> "Forbidden";
            case 404 -> "Not Found";
            case 405 -> "Method Not Allowed";
            case 408 -> "Request Timeout";
            case 409 -> "Conflict";
            case 412 -> "Precondition Failed";
            case 413 -> "Content Too Large";
            case 415 -> "Unsupported Media Type";
            case 503 -> "Service Unavailable";
            default -> "Internal Server Error";
        };
    }
}
