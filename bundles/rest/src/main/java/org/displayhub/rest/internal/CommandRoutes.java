package org.displayhub.rest.internal;

import static java.util.concurrent.CompletableFuture.completedFuture;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import org.displayhub.api.Command;
import org.displayhub.api.Displays;
import org.displayhub.api.Submission;
import org.displayhub.api.Texts;
import org.displayhub.api.access.Role;

/** Sends commands and gives their outcomes. The whole request is checked before anything is queued. */
record CommandRoutes(Displays displays) {
    List<Route> routes() {
        return List.of(
                Route.waiting("POST", "/displays/{id}/commands", this::send).forRole(Role.OPERATOR),
                Route.waiting("POST", "/groups/{name}/commands", this::sendToGroup)
                        .forRole(Role.OPERATOR),
                Route.of("GET", "/commands/{id}", this::find));
    }

    private CompletionStage<Reply> send(Call call) {
        boolean wait = call.flag("wait", true);
        Submission sent = displays.send(call.path("id"), command(call));
        if (!wait) {
            return completedFuture(JsonReply.of(202, CommandJson.write(sent))
                    .withHeader("Location", Router.BASE + "/commands/" + sent.id()));
        }
        return sent.result().thenApply(ended -> JsonReply.ok(CommandJson.write(sent)));
    }

    private CompletionStage<Reply> sendToGroup(Call call) {
        boolean wait = call.flag("wait", true);
        List<Submission> sent = displays.sendToGroup(call.path("name"), command(call));
        if (!wait) {
            return completedFuture(JsonReply.of(202, CommandJson.write(sent)));
        }
        return CompletableFuture.allOf(sent.stream()
                        .map(submission -> submission.result().toCompletableFuture())
                        .toArray(CompletableFuture<?>[]::new))
                .thenApply(ended -> JsonReply.ok(CommandJson.write(sent)));
    }

    private static Command command(Call call) {
        Command command = CommandJson.read(call.json());
        if (command.confirm()) {
            // Core runs nothing destructive unconfirmed, so this holds even before a display's channels are known.
            Problem.unlessAllowed(call.caller(), Role.ADMIN, "Confirming a destructive command");
        }
        return command.by(call.caller().origin());
    }

    private Reply find(Call call) {
        String id = call.path("id");
        return displays.command(id)
                .map(submission -> JsonReply.ok(CommandJson.write(submission)))
                .orElseThrow(() -> new Problem(
                        404, "There is no command " + Texts.quote(id) + " among those that wait or ended lately."));
    }
}
