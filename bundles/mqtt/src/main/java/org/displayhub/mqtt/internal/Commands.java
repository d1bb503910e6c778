package org.displayhub.mqtt.internal;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.function.Supplier;
import org.displayhub.api.Action;
import org.displayhub.api.Channel;
import org.displayhub.api.Command;
import org.displayhub.api.CommandResult;
import org.displayhub.api.Displays;
import org.displayhub.api.HubException;
import org.displayhub.api.Outcome;
import org.displayhub.api.Submission;
import org.displayhub.api.Texts;
import org.displayhub.api.Value;
import org.displayhub.api.automation.Scenes;

/** Runs commands, and answers each on its result topic. Nothing here waits. */
final class Commands {
    private static final int MAX_LISTED = 100;

    private final Displays displays;
    private final Supplier<Optional<Scenes>> scenes;
    private final Catalog catalog;
    private final Agenda agenda;

    Commands(Displays displays, Supplier<Optional<Scenes>> scenes, Catalog catalog, Agenda agenda) {
        this.displays = displays;
        this.scenes = scenes;
        this.catalog = catalog;
        this.agenda = agenda;
    }

    /** Runs a command on its target, which is empty if no hub has what the topic names. */
    void run(Optional<Key> target, String channel, byte[] payload, String resultTopic) {
        ObjectNode reply = Json.object();
        CompletionStage<ObjectNode> result;
        try {
            JsonNode envelope = Payloads.envelope(payload);
            Payloads.id(envelope).ifPresent(id -> reply.set("id", id));
            Key key = target.orElseThrow(
                    () -> new HubException(HubException.Reason.NOT_FOUND, "no display, group or scene has this topic"));
            result = start(key, channel, envelope);
        } catch (HubException e) {
            Outcome outcome = e.reason() == HubException.Reason.UNAVAILABLE ? Outcome.EXPIRED : Outcome.INVALID;
            result = CompletableFuture.completedStage(outcome(outcome, String.valueOf(e.getMessage())));
        }
        agenda.expect(result.thenApply(
                json -> new Agenda.Result(resultTopic, reply.setAll(json).toString())));
    }

    private CompletionStage<ObjectNode> start(Key key, String channel, JsonNode envelope) {
        Optional<Channel> known = key.kind() == Key.Kind.DISPLAY
                ? catalog.channels(key.name()).stream()
                        .filter(each -> each.id().equals(channel))
                        .findFirst()
                : Optional.empty();
        Command command = Payloads.command(channel, known, envelope);
        return switch (key.kind()) {
            case DISPLAY -> displays.send(key.name(), command).result().thenApply(Commands::single);
            case GROUP -> group(displays.sendToGroup(key.name(), command));
            case SCENE -> scene(key.name(), command);
            case HUB -> throw new HubException(HubException.Reason.INVALID, "the hub itself takes no commands");
        };
    }

    private static ObjectNode single(CommandResult result) {
        ObjectNode json = outcome(result.outcome(), result.message())
                .put("action", result.action().id());
        Value value = result.value();
        return value == null ? json : json.putPOJO("value", value.plain());
    }

    private static CompletionStage<ObjectNode> group(List<Submission> submissions) {
        return CompletableFuture.allOf(submissions.stream()
                        .map(submission -> submission.result().toCompletableFuture())
                        .toArray(CompletableFuture<?>[]::new))
                .thenApply(ended -> summary(submissions.stream()
                        .map(Submission::await)
                        .map(result -> new Share(result.display(), result.outcome(), result.message()))
                        .toList()));
    }

    private CompletionStage<ObjectNode> scene(String id, Command command) {
        Scenes part = scenes.get()
                .orElseThrow(() -> new HubException(
                        HubException.Reason.UNAVAILABLE, "scenes need the feature displayhub-automation"));
        if (!command.channel().equals(Thing.RUN)) {
            throw HubException.invalid("channel", "a scene has only " + Thing.RUN);
        } else if (!Catalog.isHarmless(part.get(id))) {
            throw HubException.invalid("scene", "has a destructive step, and does not run over MQTT");
        }
        String word = command.action() == Action.SET
                ? String.valueOf(command.value())
                : command.action().id();
        return switch (word.toLowerCase(Locale.ROOT)) {
            case "execute", "run", "on", "true", "1" ->
                part.run(id)
                        .thenApply(result -> summary(result.results().entrySet().stream()
                                .map(each -> new Share(
                                        each.getKey(),
                                        each.getValue().outcome(),
                                        each.getValue().message()))
                                .toList()));
            case "stop" ->
                CompletableFuture.completedStage(outcome(Outcome.DONE, part.stop(id) ? "stopped" : "was not running"));
            default -> throw HubException.invalid("value", Texts.quote(word) + " is not PRESS, run, on or stop");
        };
    }

    /** One display's part in a group's command or a scene. */
    private record Share(String display, Outcome outcome, String message) {}

    private static ObjectNode summary(List<Share> shares) {
        List<Share> failed =
                shares.stream().filter(share -> share.outcome() != Outcome.DONE).toList();
        int done = shares.size() - failed.size();
        ObjectNode json = outcome(
                        failed.isEmpty() ? Outcome.DONE : failed.get(0).outcome(),
                        done + " of " + shares.size() + " done")
                .put("done", done)
                .put("total", shares.size());
        ObjectNode listed = json.putObject("failed");
        failed.stream()
                .limit(MAX_LISTED)
                .forEach(share -> listed.set(share.display(), outcome(share.outcome(), share.message())));
        return json;
    }

    private static ObjectNode outcome(Outcome outcome, String message) {
        return Json.object().put("outcome", outcome.id()).put("message", message);
    }
}
