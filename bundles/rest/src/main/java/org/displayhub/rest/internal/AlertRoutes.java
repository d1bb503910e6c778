package org.displayhub.rest.internal;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.concurrent.CompletionStage;
import org.displayhub.api.access.Role;
import org.displayhub.api.alerts.Alert;
import org.displayhub.api.alerts.Alerts;
import org.displayhub.api.spi.Parts;
import org.jspecify.annotations.Nullable;

/** The alerts that stand, and their settings. */
record AlertRoutes(Parts parts) {
    private static final List<String> SETTINGS =
            List.of("faults", "lampHours", "filterHours", "offlineSeconds", "webhookUrl", "webhookHeader");

    List<Route> routes() {
        return List.of(
                Route.of("GET", "/alerts", this::list),
                Route.of("GET", "/alerts/settings", call -> settings(alerts())).forRole(Role.ADMIN),
                Route.of("PUT", "/alerts/settings", this::configure),
                Route.waiting("POST", "/alerts/webhook/test", call -> test()));
    }

    private Reply list(Call call) {
        call.allowInQuery("display");
        String display = call.parameter("display").orElse("");
        return JsonReply.ok(alerts().list().stream()
                .filter(alert -> display.isEmpty() || alert.display().equals(display))
                .map(AlertRoutes::json)
                .iterator());
    }

    private Reply configure(Call call) {
        Alerts alerts = alerts();
        Fields fields = new Fields(call.json(), SETTINGS, List.of("webhook"));
        alerts.configure(new Alerts.Update(
                fields.text("faults")
                        .map(word -> Enums.parse("faults", word, Alerts.Faults.values(), Alerts.Faults::id))
                        .orElse(null),
                number(fields, "lampHours", Alerts.MAX_HOURS),
                number(fields, "filterHours", Alerts.MAX_HOURS),
                number(fields, "offlineSeconds", Alerts.MAX_OFFLINE_SECONDS),
                fields.text("webhookUrl").orElse(null),
                fields.text("webhookHeader").orElse(null)));
        return settings(alerts);
    }

    private CompletionStage<Reply> test() {
        return alerts().testWebhook()
                .thenApply(delivery -> JsonReply.ok(
                        Json.object().put("delivered", delivery.delivered()).put("message", delivery.message())));
    }

    private Alerts alerts() {
        return parts.require(Alerts.class, "displayhub-alerts");
    }

    private static @Nullable Integer number(Fields fields, String name, int max) {
        return fields.number(name, 0, max).map(Long::intValue).orElse(null);
    }

    private static Reply settings(Alerts alerts) {
        Alerts.Thresholds thresholds = alerts.thresholds();
        Alerts.Webhook webhook = alerts.webhook();
        ObjectNode json = Json.object()
                .put("faults", thresholds.faults().id())
                .put("lampHours", thresholds.lampHours())
                .put("filterHours", thresholds.filterHours())
                .put("offlineSeconds", thresholds.offlineSeconds());
        json.putObject("webhook")
                .put("host", webhook.host())
                .put("hasHeader", webhook.hasHeader())
                .put("waiting", webhook.waiting())
                .put("dropped", webhook.dropped())
                .put("problem", webhook.problem());
        return JsonReply.ok(json);
    }

    private static ObjectNode json(Alert alert) {
        return Json.object()
                .put("id", alert.id())
                .put("display", alert.display())
                .put("kind", alert.kind().id())
                .put("subject", alert.subject())
                .put("severity", alert.severity().id())
                .put("message", alert.message())
                .put("raised", alert.raised().toString());
    }
}
