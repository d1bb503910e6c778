package org.displayhub.rest.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.concurrent.CompletionStage;
import org.displayhub.api.Value;
import org.displayhub.api.access.Role;
import org.displayhub.api.backup.Backups;
import org.displayhub.api.backup.RestoreReport;
import org.displayhub.api.spi.Parts;

/** A display's settings as a file, and back. */
record BackupRoutes(Parts parts) {
    List<Route> routes() {
        return List.of(
                Route.waiting("GET", "/displays/{id}/backup", this::backup).forRole(Role.OPERATOR),
                Route.waiting("POST", "/displays/{id}/restore", this::restore));
    }

    private CompletionStage<Reply> backup(Call call) {
        String id = call.path("id");
        return backups().backup(id, call.caller().origin()).result().thenApply(backup -> (response, async) -> {
            response.setContentType("application/yaml");
            response.setHeader("Content-Disposition", "attachment; filename=\"" + id + ".yaml\"");
            response.setIntHeader("DisplayHub-Unread", backup.unread().size());
            response.getOutputStream().write(backup.text().getBytes(UTF_8));
            async.complete();
        });
    }

    private CompletionStage<Reply> restore(Call call) {
        // A misspelt dryRun must not start a real restore.
        call.allowInQuery("dryRun", "confirm");
        Backups.Options options = new Backups.Options(call.flag("dryRun", false), call.flag("confirm", false));
        String text = new String(call.body(), UTF_8);
        if (text.startsWith("#") && text.lines().count() == 1) {
            throw new Problem(400, "The file has lost its line breaks. With curl, use --data-binary and not -d.");
        }
        return backups()
                .restore(call.path("id"), call.body(), options, call.caller().origin())
                .result()
                .thenApply(report -> JsonReply.ok(json(report)));
    }

    private Backups backups() {
        return parts.require(Backups.class, "displayhub-backup");
    }

    private static ObjectNode json(RestoreReport report) {
        ObjectNode json = Json.object()
                .put("display", report.display())
                .put("dryRun", report.dryRun())
                .put("complete", report.complete())
                .put("stopped", report.stopped());
        ArrayNode settings = json.putArray("settings");
        for (RestoreReport.Entry entry : report.settings()) {
            Value before = entry.before();
            settings.addObject()
                    .put("channel", entry.channel())
                    .put("line", entry.line())
                    .put("result", entry.result().id())
                    .putPOJO("wanted", entry.wanted().plain())
                    .putPOJO("before", before == null ? null : before.plain())
                    .put("message", entry.message());
        }
        return json;
    }
}
