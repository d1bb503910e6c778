package org.displayhub.rest.internal;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.displayhub.api.Display;
import org.displayhub.api.DisplayConfig;
import org.displayhub.api.HubException;
import org.displayhub.api.Status;
import org.displayhub.api.Texts;
import org.displayhub.api.Value;
import org.jspecify.annotations.Nullable;

/** A display in JSON. What is written can be read back, and never holds the password. */
final class DisplayJson {
    private static final List<String> WRITABLE =
            List.of("id", "label", "driver", "address", "model", "password", "groups", "options");
    private static final List<String> READ_ONLY =
            List.of("source", "hasPassword", "status", "statusDetail", "statusMessage", "properties", "state");

    private DisplayJson() {}

    static DisplayConfig read(String id, ObjectNode body) {
        Fields fields = fields(body);
        if (!fields.text("id").orElse(id).equals(id)) {
            throw HubException.invalid("id", "must be left out, or be " + Texts.quote(id) + " as in the path");
        }
        return new DisplayConfig(
                id,
                fields.text("label").orElse(""),
                fields.requiredText("driver"),
                fields.requiredText("address"),
                fields.text("model").orElse(""),
                password(fields),
                fields.texts("groups"),
                fields.values("options"));
    }

    static Fields fields(ObjectNode body) {
        return new Fields(body, WRITABLE, READ_ONLY);
    }

    /** Returns null if it is left out, which keeps a stored one. */
    static @Nullable String password(Fields fields) {
        return fields.mentions("password") ? fields.text("password").orElse("") : null;
    }

    static ObjectNode condition(Status status, Map<String, String> properties) {
        return Json.object()
                .put("status", status.state().name())
                .put("statusDetail", status.detail().name())
                .put("statusMessage", status.message())
                .putPOJO("properties", properties);
    }

    static ObjectNode write(Display display) {
        DisplayConfig config = display.config();
        ObjectNode json = Json.object()
                .put("id", config.id())
                .put("label", config.label())
                .put("driver", config.driver())
                .put("address", config.address())
                .put("model", config.model())
                .putPOJO("groups", config.groups())
                .putPOJO("options", new Value.Fields(config.options()).plain())
                .put("source", display.source().name().toLowerCase(Locale.ROOT))
                .put("hasPassword", display.hasPassword())
                .setAll(condition(display.status(), display.properties()));
        ObjectNode state = json.putObject("state");
        display.state()
                .forEach((channel, reading) -> state.putObject(channel)
                        .putPOJO("value", reading.value().plain())
                        .put("updated", reading.updated().toString())
                        .put("stale", reading.stale()));
        return json;
    }
}
