package org.displayhub.rest.internal;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import org.displayhub.api.access.Role;
import org.displayhub.api.automation.Schedule;
import org.displayhub.api.automation.ScheduleStatus;
import org.displayhub.api.automation.Schedules;
import org.displayhub.api.spi.Parts;

/** Keeps schedules, and tells when they run. */
record ScheduleRoutes(Parts parts) {
    private static final List<String> FIELDS = List.of("id", "label", "cron", "zone", "scene", "enabled");
    private static final List<String> READ_ONLY = List.of("nextRuns", "lastRun", "lastOutcome", "lastMessage");

    List<Route> routes() {
        return List.of(
                Route.of("GET", "/schedules", this::list),
                Route.of("POST", "/schedules/preview", this::preview).forRole(Role.READ_ONLY),
                Route.of(
                        "GET",
                        "/schedules/{id}",
                        call -> JsonReply.ok(json(schedules().get(call.path("id"))))),
                Route.of("PUT", "/schedules/{id}", this::put),
                Route.of("DELETE", "/schedules/{id}", this::remove));
    }

    private Reply list(Call call) {
        return JsonReply.ok(
                schedules().list().stream().map(ScheduleRoutes::json).iterator());
    }

    private Reply preview(Call call) {
        Fields fields = new Fields(call.json(), List.of("cron", "zone"), List.of());
        List<OffsetDateTime> next = schedules()
                .preview(fields.requiredText("cron"), fields.text("zone").orElse(""));
        return JsonReply.ok(Json.object().putPOJO("nextRuns", texts(next)));
    }

    private Reply put(Call call) {
        String id = call.path("id");
        ObjectNode body = call.json();
        Fields fields = new Fields(body, FIELDS, READ_ONLY);
        SceneJson.checkId(id, fields);
        Schedule schedule = new Schedule(
                id,
                fields.text("label").orElse(""),
                fields.requiredText("cron"),
                fields.text("zone").orElse(""),
                fields.requiredText("scene"),
                !body.hasNonNull("enabled") || fields.flag("enabled"));
        boolean added = call.store(schedule, schedules()::put, schedules()::add);
        ObjectNode json = json(schedules().get(id));
        return added
                ? JsonReply.of(201, json).withHeader("Location", Router.BASE + "/schedules/" + id)
                : JsonReply.ok(json);
    }

    private Reply remove(Call call) {
        schedules().remove(call.path("id"));
        return Reply.NO_CONTENT;
    }

    private Schedules schedules() {
        return parts.require(Schedules.class, SceneRoutes.FEATURE);
    }

    private static ObjectNode json(ScheduleStatus status) {
        Schedule schedule = status.schedule();
        ObjectNode json = Json.object()
                .put("id", schedule.id())
                .put("label", schedule.label())
                .put("cron", schedule.cron())
                .put("zone", schedule.zone())
                .put("scene", schedule.scene())
                .put("enabled", schedule.enabled())
                .putPOJO("nextRuns", texts(status.nextRuns()));
        ScheduleStatus.Run last = status.lastRun();
        if (last != null) {
            json.put("lastRun", text(OffsetDateTime.ofInstant(last.due(), ZoneId.of(schedule.zone()))))
                    .put("lastOutcome", last.state().id())
                    .put("lastMessage", last.message());
        }
        return json;
    }

    private static List<String> texts(List<OffsetDateTime> times) {
        return times.stream().map(ScheduleRoutes::text).toList();
    }

    /** RFC 3339 wants the seconds, which {@code toString} leaves out. */
    private static String text(OffsetDateTime time) {
        return DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(time);
    }
}
