package org.displayhub.rest.internal;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.displayhub.api.Displays;
import org.displayhub.api.Texts;

/** Lists, adds, changes and removes displays. */
record DisplayRoutes(Displays displays) {
    List<Route> routes() {
        return List.of(
                Route.of("GET", "/displays", call -> list()),
                Route.of("GET", "/displays/{id}", call -> JsonReply.ok(find(call.path("id")))),
                Route.of("PUT", "/displays/{id}", this::put),
                Route.of("DELETE", "/displays/{id}", this::delete),
                Route.of("GET", "/displays/{id}/channels", this::channels));
    }

    private Reply list() {
        return JsonReply.ok(displays.list().stream().map(DisplayJson::write).iterator());
    }

    private Reply put(Call call) {
        String id = call.path("id");
        boolean added = displays.put(DisplayJson.read(id, call.json()));
        return added
                ? JsonReply.of(201, find(id)).withHeader("Location", Router.BASE + "/displays/" + id)
                : JsonReply.ok(find(id));
    }

    private Reply delete(Call call) {
        displays.remove(call.path("id"));
        return Reply.NO_CONTENT;
    }

    private Reply channels(Call call) {
        return JsonReply.ok(displays.channels(call.path("id")).stream()
                .map(ChannelJson::write)
                .iterator());
    }

    private ObjectNode find(String id) {
        return displays.find(id)
                .map(DisplayJson::write)
                .orElseThrow(() -> new Problem(404, "There is no display " + Texts.quote(id) + "."));
    }
}
