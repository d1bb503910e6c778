package org.displayhub.rest.internal;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.displayhub.api.access.Role;
import org.displayhub.api.access.Tokens;
import org.displayhub.api.spi.Parts;

/** Who the caller is, and the named tokens. */
record TokenRoutes(Parts parts) {
    List<Route> routes() {
        return List.of(
                Route.of(
                        "GET",
                        "/me",
                        call -> JsonReply.ok(
                                json(call.caller().name(), call.caller().role()))),
                Route.of("GET", "/tokens", call -> list()).forRole(Role.ADMIN),
                Route.of("POST", "/tokens", this::create),
                Route.of("DELETE", "/tokens/{name}", this::revoke));
    }

    private Reply list() {
        return JsonReply.ok(tokens().list().stream().map(TokenRoutes::json).iterator());
    }

    private Reply create(Call call) {
        Fields fields = new Fields(call.json(), List.of("name", "role"), List.of());
        Tokens.Issued issued = tokens().create(fields.requiredText("name"), Role.of(fields.requiredText("role")));
        return JsonReply.of(201, json(issued.entry()).put("token", issued.secret()));
    }

    private Reply revoke(Call call) {
        tokens().revoke(call.path("name"));
        return Reply.NO_CONTENT;
    }

    private Tokens tokens() {
        return parts.require(Tokens.class, "displayhub-access");
    }

    private static ObjectNode json(Tokens.Entry token) {
        return json(token.name(), token.role()).put("created", token.created().toString());
    }

    private static ObjectNode json(String name, Role role) {
        return Json.object().put("name", name).put("role", role.id());
    }
}
