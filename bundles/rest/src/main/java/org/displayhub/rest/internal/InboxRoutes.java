package org.displayhub.rest.internal;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.displayhub.api.DisplayConfig;
import org.displayhub.api.Displays;
import org.displayhub.api.Value;
import org.displayhub.api.access.Role;
import org.displayhub.api.discovery.Inbox;
import org.displayhub.api.discovery.InboxEntry;
import org.displayhub.api.spi.Parts;

/** The devices that were found, and what the user makes of them. */
record InboxRoutes(Displays displays, Parts parts) {
    List<Route> routes() {
        return Route.allFor(
                Role.ADMIN,
                Route.of("GET", "/inbox", this::list),
                Route.of("GET", "/inbox/{id}", call -> JsonReply.ok(json(inbox().get(call.path("id"))))),
                Route.of("DELETE", "/inbox/{id}", this::remove),
                Route.of("POST", "/inbox/{id}/approve", this::approve),
                Route.of("POST", "/inbox/{id}/ignore", call -> ignore(call, true)),
                Route.of("POST", "/inbox/{id}/unignore", call -> ignore(call, false)));
    }

    private Reply list(Call call) {
        call.allowInQuery("ignored");
        boolean ignored = call.flag("ignored", false);
        return JsonReply.ok(inbox().list().stream()
                .filter(entry -> entry.ignored() == ignored)
                .map(InboxRoutes::json)
                .iterator());
    }

    private Reply remove(Call call) {
        inbox().remove(call.path("id"));
        return Reply.NO_CONTENT;
    }

    private Reply ignore(Call call, boolean ignored) {
        return JsonReply.ok(json(inbox().ignore(call.path("id"), ignored)));
    }

    private Reply approve(Call call) {
        String entry = call.path("id");
        Fields fields = DisplayJson.fields(call.body().length == 0 ? Json.object() : call.json());
        DisplayConfig display = changed(
                inbox().propose(
                                entry,
                                fields.text("id").orElse(""),
                                fields.text("driver").orElse("")),
                fields);
        boolean added = inbox().approve(entry, display);
        ObjectNode json = displays.find(display.id())
                .map(DisplayJson::write)
                .orElseThrow(() -> new Problem(404, "The display was removed as soon as it was approved."));
        return added
                ? JsonReply.of(201, json).withHeader("Location", Router.BASE + "/displays/" + display.id())
                : JsonReply.ok(json);
    }

    /** Options are merged, since the proposed ones may pick the device, as a set ID does. */
    private static DisplayConfig changed(DisplayConfig proposed, Fields fields) {
        Map<String, Value> options = new HashMap<>(proposed.options());
        options.putAll(fields.values("options"));
        return new DisplayConfig(
                proposed.id(),
                fields.text("label").orElse(proposed.label()),
                proposed.driver(),
                fields.text("address").orElse(proposed.address()),
                fields.text("model").orElse(proposed.model()),
                DisplayJson.password(fields),
                fields.mentions("groups") ? fields.texts("groups") : proposed.groups(),
                options);
    }

    private Inbox inbox() {
        return parts.require(Inbox.class, DiscoveryRoutes.FEATURE);
    }

    private static ObjectNode json(InboxEntry entry) {
        ObjectNode json = Json.object().put("id", entry.id()).put("host", entry.host());
        json.setAll(json(entry.proposed()));
        json.putPOJO("properties", entry.properties());
        entry.alternatives().stream().map(InboxRoutes::json).forEach(json.putArray("alternatives")::add);
        return json.put("ignored", entry.ignored())
                .put("movedDisplay", entry.movedDisplay())
                .put("firstSeen", entry.firstSeen().toString())
                .put("lastSeen", entry.lastSeen().toString());
    }

    private static ObjectNode json(InboxEntry.Offer offer) {
        return Json.object()
                .put("driver", offer.driver())
                .put("address", offer.address())
                .put("model", offer.model())
                .putPOJO("options", new Value.Fields(offer.options()).plain())
                .put("needsPassword", offer.needsPassword());
    }
}
