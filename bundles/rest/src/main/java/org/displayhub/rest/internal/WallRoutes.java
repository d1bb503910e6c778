package org.displayhub.rest.internal;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletionStage;
import org.displayhub.api.HubException;
import org.displayhub.api.access.Role;
import org.displayhub.api.spi.Parts;
import org.displayhub.api.wall.Walls;

/** Makes and undoes video walls. */
record WallRoutes(Parts parts) {
    private static final List<String> MAKE = List.of("columns", "rows", "natural", "displays", "group", "timeoutMs");
    private static final List<String> UNDO = List.of("displays", "group", "timeoutMs");

    List<Route> routes() {
        return List.of(
                Route.waiting("POST", "/walls", this::make).forRole(Role.OPERATOR),
                Route.waiting("POST", "/walls/undo", this::undo).forRole(Role.OPERATOR));
    }

    private CompletionStage<Reply> make(Call call) {
        Walls walls = walls();
        Fields fields = new Fields(call.json(), MAKE, List.of());
        Walls.Layout layout = new Walls.Layout(side(fields, "columns"), side(fields, "rows"), fields.flag("natural"));
        return walls.make(
                        layout,
                        ids(walls, fields),
                        CommandJson.timeout(fields),
                        call.caller().origin())
                .thenApply(WallRoutes::reply);
    }

    /** Ignores the layout, so that the body that made a wall also undoes it. */
    private CompletionStage<Reply> undo(Call call) {
        Walls walls = walls();
        Fields fields = new Fields(call.json(), UNDO, MAKE);
        return walls.undo(
                        ids(walls, fields),
                        CommandJson.timeout(fields),
                        call.caller().origin())
                .thenApply(WallRoutes::reply);
    }

    private Walls walls() {
        return parts.require(Walls.class, "displayhub-wall");
    }

    private static int side(Fields fields, String name) {
        return fields.number(name, 1, Walls.MAX_SIDE)
                .orElseThrow(() -> HubException.invalid(name, "is required"))
                .intValue();
    }

    private static List<String> ids(Walls walls, Fields fields) {
        List<String> named = fields.texts("displays");
        Optional<String> group = fields.text("group");
        if (named.isEmpty() == group.isEmpty()) {
            throw HubException.invalid("displays", "give either these or a group");
        }
        return group.map(walls::members).orElse(named);
    }

    private static Reply reply(Walls.Report report) {
        ObjectNode json = Json.object().put("complete", report.complete());
        report.results().forEach(result -> json.withArrayProperty("displays").add(result.display()));
        ObjectNode results = json.putObject("results");
        report.results()
                .forEach(result -> results.putObject(result.display())
                        .put("outcome", result.outcome().id())
                        .put("message", result.message()));
        return JsonReply.ok(json);
    }
}
