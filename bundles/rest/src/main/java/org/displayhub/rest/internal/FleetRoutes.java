package org.displayhub.rest.internal;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.displayhub.api.DisplayConfig;
import org.displayhub.api.Value;
import org.displayhub.api.fleet.Fleet;
import org.displayhub.api.fleet.ImportReport;
import org.displayhub.api.spi.Parts;

/** The list of displays as CSV, and back. The export is not at /displays/export, which is a display of that id. */
record FleetRoutes(Parts parts) {
    private static final Pattern CHARSET = Pattern.compile("(?i);\\s*charset\\s*=\\s*\"?([^\";\\s]+)");

    List<Route> routes() {
        return List.of(
                Route.of("POST", "/displays/import", this::importCsv).withBodyLimit(Fleet.MAX_FILE_BYTES),
                Route.of("GET", "/displays.csv", this::exportCsv));
    }

    private Reply importCsv(Call call) {
        // A misspelt dryRun must not start a real import.
        call.allowInQuery("dryRun", "charset", "anyDriver");
        // Browsers call a .csv file many things, so only what is surely wrong is refused.
        if (call.contentType().toLowerCase(Locale.ROOT).startsWith("multipart/")) {
            throw new Problem(415, "Content-Type: send the file itself as text/csv. With curl, use --data-binary.");
        }
        Matcher declared = CHARSET.matcher(call.contentType());
        String charset = call.parameter("charset").orElse(declared.find() ? declared.group(1) : "");
        Fleet.Options options = new Fleet.Options(call.flag("dryRun", false), charset, call.flag("anyDriver", false));
        ImportReport report = fleet().importCsv(call.body(), options);
        if (report.mistakeCount() > 0) {
            throw problem(report);
        }
        return JsonReply.ok(json(report));
    }

    private Reply exportCsv(Call call) {
        call.allowInQuery("separator");
        byte[] file = fleet().exportCsv(
                        Fleet.Separator.named(call.parameter("separator").orElse("comma")));
        return (response, async) -> {
            response.setContentType("text/csv;charset=utf-8");
            response.setHeader("Content-Disposition", "attachment; filename=\"displays.csv\"");
            response.setContentLength(file.length);
            response.getOutputStream().write(file);
            async.complete();
        };
    }

    private Fleet fleet() {
        return parts.require(Fleet.class, "displayhub-fleet");
    }

    private static Problem problem(ImportReport report) {
        ArrayNode errors = Json.object().arrayNode();
        report.mistakes()
                .forEach(mistake -> errors.addObject()
                        .put("row", mistake.row())
                        .put("column", mistake.column())
                        .put("field", mistake.field())
                        .put("message", mistake.message()));
        ImportReport.Mistake first = report.mistakes().get(0);
        String more = report.mistakeCount() > 1 ? " (and " + (report.mistakeCount() - 1) + " more)" : "";
        Problem problem = new Problem(400, "Nothing was imported: " + first + more)
                .with("errors", errors)
                .with("errorCount", errors.numberNode(report.mistakeCount()));
        if (!first.field().isEmpty()) {
            problem.with("field", errors.textNode(first.field()));
        }
        reading(report).forEachEntry(problem::with);
        return problem;
    }

    private static ObjectNode json(ImportReport report) {
        ObjectNode json = Json.object().put("imported", report.imported()).put("dryRun", report.dryRun());
        for (ImportReport.Change change : ImportReport.Change.values()) {
            json.put(change.id(), report.count(change));
        }
        json.setAll(reading(report));
        return json.putPOJO(
                "rows", report.rows().stream().map(FleetRoutes::json).iterator());
    }

    /** Returns how the file was read. */
    private static ObjectNode reading(ImportReport report) {
        ObjectNode json = Json.object();
        ArrayNode columns = json.putArray("columns");
        report.columns()
                .forEach(column -> columns.addObject()
                        .put("column", column.letter())
                        .put("heading", column.heading())
                        .put("field", column.field()));
        report.notes().forEach(json.putArray("notes")::add);
        return json;
    }

    private static ObjectNode json(ImportReport.Row row) {
        DisplayConfig display = row.display();
        return Json.object()
                .put("row", row.number())
                .put("change", row.change().id())
                .putPOJO("changed", row.changed())
                .put("id", display.id())
                .put("label", display.label())
                .put("driver", display.driver())
                .put("address", display.address())
                .put("model", display.model())
                .putPOJO("groups", display.groups())
                .putPOJO("options", new Value.Fields(display.options()).plain());
    }
}
