package org.displayhub.automation.internal;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.displayhub.api.Action;
import org.displayhub.api.Command;
import org.displayhub.api.Value;
import org.displayhub.api.automation.Scene;
import org.displayhub.api.automation.Schedule;
import org.displayhub.api.automation.ScheduleStatus;

/** Scenes and schedules as they are stored. */
final class StoredJson {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final int VERSION = 1;

    private StoredJson() {}

    static String write(Scene scene) {
        ObjectNode json =
                document(scene.label()).put("staggerMs", scene.stagger().toMillis());
        ArrayNode steps = json.putArray("steps");
        for (Scene.Step step : scene.steps()) {
            Command command = step.command();
            ObjectNode entry = steps.addObject()
                    .put("scope", step.scope().name())
                    .put("target", step.target())
                    .put("channel", command.channel())
                    .put("action", command.action().name())
                    .put("confirm", command.confirm());
            Optional.ofNullable(command.value())
                    .ifPresent(value -> entry.set("value", JSON.valueToTree(value.plain())));
            Optional.ofNullable(command.timeout()).ifPresent(timeout -> entry.put("timeoutMs", timeout.toMillis()));
        }
        return json.toString();
    }

    static Scene scene(String id, String stored) {
        JsonNode json = parse(stored);
        return new Scene(
                id,
                text(json, "label"),
                Duration.ofMillis(json.required("staggerMs").asLong()),
                json.required("steps").valueStream().map(StoredJson::step).toList());
    }

    private static Scene.Step step(JsonNode json) {
        return new Scene.Step(
                Scene.Scope.valueOf(text(json, "scope")),
                text(json, "target"),
                new Command(
                        text(json, "channel"),
                        Action.valueOf(text(json, "action")),
                        json.has("value") ? Value.of(JSON.convertValue(json.get("value"), Object.class)) : null,
                        json.required("confirm").asBoolean(),
                        json.has("timeoutMs")
                                ? Duration.ofMillis(json.get("timeoutMs").asLong())
                                : null,
                        ""));
    }

    static String write(Booking booking) {
        Schedule schedule = booking.schedule();
        ObjectNode json = document(schedule.label())
                .put("cron", schedule.cron())
                .put("zone", schedule.zone())
                .put("scene", schedule.scene())
                .put("enabled", schedule.enabled())
                .put("settled", booking.settled().toString());
        ScheduleStatus.Run last = booking.lastRun();
        if (last != null) {
            json.putObject("lastRun")
                    .put("due", last.due().toString())
                    .put("state", last.state().name())
                    .put("message", last.message());
        }
        return json.toString();
    }

    static Booking booking(String id, String stored) {
        JsonNode json = parse(stored);
        Schedule schedule = new Schedule(
                id,
                text(json, "label"),
                text(json, "cron"),
                text(json, "zone"),
                text(json, "scene"),
                json.required("enabled").asBoolean());
        return new Booking(
                schedule,
                Recurrence.of(schedule.cron(), schedule.zone()),
                Instant.parse(text(json, "settled")),
                json.has("lastRun") ? run(json.get("lastRun")) : null);
    }

    private static ScheduleStatus.Run run(JsonNode json) {
        Instant due = Instant.parse(text(json, "due"));
        ScheduleStatus.State state = ScheduleStatus.State.valueOf(text(json, "state"));
        return state == ScheduleStatus.State.RUNNING
                ? new ScheduleStatus.Run(due, ScheduleStatus.State.FAILED, "the hub went down during the run")
                : new ScheduleStatus.Run(due, state, text(json, "message"));
    }

    private static ObjectNode document(String label) {
        return JSON.createObjectNode().put("version", VERSION).put("label", label);
    }

    private static JsonNode parse(String stored) {
        try {
            JsonNode json = JSON.readTree(stored);
            if (json.path("version").asInt() != VERSION) {
                throw new IllegalArgumentException("its version is not " + VERSION);
            }
            return json;
        } catch (JsonProcessingException e) {
            throw new IllegalArgumentException("it is not JSON", e);
        }
    }

    private static String text(JsonNode json, String field) {
        return json.required(field).asText();
    }
}
