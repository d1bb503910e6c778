package org.displayhub.rest.internal;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletionStage;
import org.displayhub.api.DisplayConfig;
import org.displayhub.api.Displays;
import org.displayhub.api.Texts;
import org.displayhub.api.spi.Parts;
import org.displayhub.api.spi.Probes;

/** Lists, tries out, adds, changes and removes displays. */
record DisplayRoutes(Displays displays, Parts parts) {
    List<Route> routes() {
        return List.of(
                Route.of("GET", "/displays", call -> list()),
                Route.waiting("POST", "/displays/test", this::test),
                Route.of("GET", "/displays/{id}", call -> JsonReply.ok(find(call.path("id")))),
                Route.of("PUT", "/displays/{id}", this::put),
                Route.of("DELETE", "/displays/{id}", this::delete),
                Route.of("GET", "/displays/{id}/channels", this::channels));
    }

    /** One display at a time, so that a client that reads slowly holds no copy of the fleet. */
    private Reply list() {
        return JsonReply.ok(displays.ids().stream()
                .map(displays::find)
                .filter(Optional::isPresent)
                .map(display -> DisplayJson.write(display.orElseThrow()))
                .iterator());
    }

    private CompletionStage<Reply> test(Call call) {
        ObjectNode body = call.json();
        Optional<String> id = DisplayJson.fields(body).text("id").filter(given -> !given.isBlank());
        body.remove("id");
        DisplayConfig config = DisplayJson.read(id.orElse("test"), body);
        if (id.isEmpty() && config.password() == null) {
            config = config.withPassword(""); // and not that of a display which happens to be called "test"
        }
        return parts.require(Probes.class, "displayhub-base")
                .test(config)
                .thenApply(trial -> JsonReply.ok(DisplayJson.condition(trial.status(), trial.properties())));
    }

    private Reply put(Call call) {
        String id = call.path("id");
        boolean added = call.store(DisplayJson.read(id, call.json()), displays::put, displays::add);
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
