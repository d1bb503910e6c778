package org.displayhub.rest.internal;

import static java.util.concurrent.CompletableFuture.completedFuture;

import java.util.List;
import java.util.concurrent.CompletionStage;
import org.displayhub.api.access.Role;
import org.displayhub.api.automation.Scene;
import org.displayhub.api.automation.SceneResult;
import org.displayhub.api.automation.Scenes;
import org.displayhub.api.spi.Parts;

/** Keeps scenes, and runs them. */
record SceneRoutes(Parts parts) {
    static final String FEATURE = "displayhub-automation";

    List<Route> routes() {
        return List.of(
                Route.of("GET", "/scenes", this::list),
                Route.of("GET", "/scenes/{id}", call -> JsonReply.ok(SceneJson.write(scenes().get(call.path("id"))))),
                Route.of("PUT", "/scenes/{id}", this::put),
                Route.of("DELETE", "/scenes/{id}", this::remove),
                Route.waiting("POST", "/scenes/{id}/run", this::run).forRole(Role.OPERATOR),
                Route.of("POST", "/scenes/{id}/stop", this::stop).forRole(Role.OPERATOR));
    }

    private Reply list(Call call) {
        return JsonReply.ok(scenes().list().stream().map(SceneJson::write).iterator());
    }

    private Reply put(Call call) {
        Scene scene = SceneJson.read(call.path("id"), call.json());
        return call.store(scene, scenes()::put, scenes()::add)
                ? JsonReply.of(201, SceneJson.write(scene))
                        .withHeader("Location", Router.BASE + "/scenes/" + scene.id())
                : JsonReply.ok(SceneJson.write(scene));
    }

    private Reply remove(Call call) {
        scenes().remove(call.path("id"));
        return Reply.NO_CONTENT;
    }

    private CompletionStage<Reply> run(Call call) {
        call.allowInQuery("wait");
        boolean wait = call.flag("wait", true);
        CompletionStage<SceneResult> run = scenes().run(call.path("id"));
        return wait
                ? run.thenApply(result -> JsonReply.ok(SceneJson.write(result)))
                : completedFuture(JsonReply.of(202, Json.object().put("scene", call.path("id"))));
    }

    private Reply stop(Call call) {
        scenes().stop(call.path("id"));
        return Reply.NO_CONTENT;
    }

    private Scenes scenes() {
        return parts.require(Scenes.class, FEATURE);
    }
}
