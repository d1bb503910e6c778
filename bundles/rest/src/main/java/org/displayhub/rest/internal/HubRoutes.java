package org.displayhub.rest.internal;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.displayhub.api.Displays;
import org.displayhub.api.DriverStatus;
import org.displayhub.api.Setting;

/** What the hub says of itself: its health, its drivers and its API. */
record HubRoutes(Displays displays, Supplier<Token> token, Supplier<List<Route>> table) {
    List<Route> routes() {
        return List.of(
                Route.of("GET", "/health", call -> health()).withoutToken(),
                Route.of("GET", "/drivers", call -> drivers()),
                Route.of("GET", "/openapi.json", call -> JsonReply.ok(ApiDocument.withRoles(table.get()))));
    }

    private Reply health() {
        Optional<String> problem = displays.problem().or(token.get()::problem);
        if (problem.isPresent()) {
            throw new Problem(503, problem.get());
        }
        return JsonReply.ok(Json.object().put("status", "up"));
    }

    private Reply drivers() {
        return JsonReply.ok(displays.drivers().stream().map(HubRoutes::json).iterator());
    }

    private static ObjectNode json(DriverStatus driver) {
        ObjectNode json = Json.object()
                .put("id", driver.id())
                .put("label", driver.label())
                .put("version", driver.version())
                .put("active", driver.active())
                .put("message", driver.message())
                .putPOJO("schemes", driver.schemes())
                .putPOJO("models", driver.models())
                .putPOJO("problems", driver.problems());
        ArrayNode options = json.putArray("options");
        for (Setting option : driver.options()) {
            options.addObject()
                    .put("id", option.id())
                    .put("description", option.description())
                    .putPOJO("default", option.defaultValue().plain())
                    .setAll(ChannelJson.type(option.type()));
        }
        return json;
    }
}
