package org.displayhub.rest.internal;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.displayhub.api.Command;
import org.displayhub.api.HubException;
import org.displayhub.api.automation.Scene;
import org.displayhub.api.automation.SceneResult;

/** A scene and its result in JSON. */
final class SceneJson {
    private static final List<String> FIELDS = List.of("id", "label", "staggerMs", "steps");
    private static final List<String> STEP_FIELDS =
            List.of("display", "group", "channel", "action", "value", "confirm", "timeoutMs");

    private SceneJson() {}

    static Scene read(String id, ObjectNode body) {
        Fields fields = new Fields(body, FIELDS, List.of());
        checkId(id, fields);
        if (!(body.get("steps") instanceof ArrayNode steps)) {
            throw HubException.invalid("steps", "is required, as an array");
        }
        return new Scene(
                id,
                fields.text("label").orElse(""),
                Duration.ofMillis(fields.number("staggerMs", 0, Scene.MAX_STAGGER.toMillis())
                        .orElse(0L)),
                IntStream.range(0, steps.size())
                        .mapToObj(i -> step("steps." + i, steps.get(i)))
                        .toList());
    }

    static void checkId(String inPath, Fields fields) {
        if (!fields.text("id").orElse(inPath).equals(inPath)) {
            throw HubException.invalid("id", "differs from the one in the path");
        }
    }

    private static Scene.Step step(String place, JsonNode json) {
        if (!(json instanceof ObjectNode object)) {
            throw HubException.invalid(place, "must be an object");
        }
        try {
            return step(object);
        } catch (HubException e) {
            String problem = String.valueOf(e.getMessage()).substring((e.field() + ": ").length());
            throw HubException.invalid(place + "." + e.field(), problem);
        }
    }

    private static Scene.Step step(ObjectNode json) {
        Fields fields = new Fields(json, STEP_FIELDS, List.of());
        Optional<String> display = fields.text("display");
        Optional<String> group = fields.text("group");
        if (display.isPresent() == group.isPresent()) {
            throw HubException.invalid("display", "a step names either a display or a group");
        }
        Command command = CommandJson.read(json.deepCopy().remove(List.of("display", "group")));
        return display.map(id -> Scene.Step.display(id, command))
                .orElseGet(() -> Scene.Step.group(group.orElseThrow(), command));
    }

    static ObjectNode write(Scene scene) {
        ObjectNode json = Json.object()
                .put("id", scene.id())
                .put("label", scene.label())
                .put("staggerMs", scene.stagger().toMillis());
        scene.steps().stream().map(SceneJson::write).forEach(json.putArray("steps")::add);
        return json;
    }

    private static ObjectNode write(Scene.Step step) {
        Command command = step.command();
        ObjectNode json = Json.object()
                .put(step.scope() == Scene.Scope.GROUP ? "group" : "display", step.target())
                .put("channel", command.channel())
                .put("action", command.action().id());
        Optional.ofNullable(command.value()).ifPresent(value -> json.putPOJO("value", value.plain()));
        Optional.ofNullable(command.timeout()).ifPresent(timeout -> json.put("timeoutMs", timeout.toMillis()));
        return json.put("confirm", command.confirm());
    }

    static ObjectNode write(SceneResult result) {
        ObjectNode json = Json.object()
                .put("scene", result.scene())
                .put("outcome", result.outcome().id())
                .put("message", result.summary());
        ObjectNode results = json.putObject("results");
        result.results().forEach((display, share) -> {
            ArrayNode steps = results.putObject(display)
                    .put("outcome", share.outcome().id())
                    .put("message", share.message())
                    .putArray("steps");
            share.steps().forEach(step -> steps.add(CommandJson.write(step)));
        });
        return json;
    }
}
