package org.displayhub.alerts.internal;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.util.UUID;
import org.displayhub.api.HubEvent;
import org.displayhub.api.alerts.Alert;
import org.displayhub.api.alerts.Alerts;

/** The JSON that is stored and posted. Reading throws an unchecked exception, which may quote a secret. */
final class Formats {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final int VERSION = 1;

    private Formats() {}

    static JsonNode parse(String text) {
        try {
            JsonNode json = JSON.readTree(text);
            if (json.path("version").asInt() != VERSION) {
                throw new IllegalArgumentException("the version is not " + VERSION);
            }
            return json;
        } catch (JsonProcessingException e) {
            throw new IllegalArgumentException(e);
        }
    }

    static String write(Alert alert) {
        return document()
                .put("id", alert.id())
                .put("display", alert.display())
                .put("kind", alert.kind().name())
                .put("subject", alert.subject())
                .put("severity", alert.severity().name())
                .put("message", alert.message())
                .put("raised", alert.raised().toString())
                .toString();
    }

    static Alert alert(JsonNode json) {
        return new Alert(
                json.required("id").asText(),
                json.required("display").asText(),
                Alert.Kind.valueOf(json.required("kind").asText()),
                json.required("subject").asText(),
                Alert.Severity.valueOf(json.required("severity").asText()),
                json.required("message").asText(),
                Instant.parse(json.required("raised").asText()));
    }

    static String write(Settings settings) {
        Alerts.Thresholds thresholds = settings.thresholds();
        return document()
                .put("faults", thresholds.faults().name())
                .put("lampHours", thresholds.lampHours())
                .put("filterHours", thresholds.filterHours())
                .put("offlineSeconds", thresholds.offlineSeconds())
                .put("webhookUrl", settings.url())
                .put("webhookHeader", settings.header())
                .toString();
    }

    static Settings settings(JsonNode json) {
        return Settings.DEFAULT.with(new Alerts.Update(
                Alerts.Faults.valueOf(json.required("faults").asText()),
                json.required("lampHours").asInt(),
                json.required("filterHours").asInt(),
                json.required("offlineSeconds").asInt(),
                json.required("webhookUrl").asText(),
                json.required("webhookHeader").asText()));
    }

    /** Returns the webhook's body: the event, the display's label and the time of the change. */
    static String message(HubEvent.AlertChanged change, String label, Instant time) {
        ObjectNode json = document();
        change.data().forEach((name, value) -> json.put(name, value.toString()));
        return json.put("label", label).put("time", time.toString()).toString();
    }

    static String testMessage(Instant now) {
        Alert made = new Alert(
                UUID.randomUUID().toString(),
                "",
                Alert.Kind.FAULT,
                "",
                Alert.Severity.WARNING,
                "A test from DisplayHub",
                now);
        return ((ObjectNode) parse(message(new HubEvent.AlertChanged(made, true), "", now)))
                .put("kind", "test")
                .put("change", "test")
                .toString();
    }

    private static ObjectNode document() {
        return JSON.createObjectNode().put("version", VERSION);
    }
}
