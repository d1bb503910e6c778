package org.displayhub.fleet.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.displayhub.api.Display;
import org.displayhub.api.DisplayConfig;
import org.displayhub.api.Displays;
import org.displayhub.api.HubException;
import org.displayhub.api.Texts;
import org.displayhub.api.Value;
import org.displayhub.api.fleet.Fleet;
import org.displayhub.api.fleet.ImportReport;
import org.displayhub.api.fleet.ImportReport.Change;

/** One import: holds each row against the hub, and stores them together if all are sound. */
final class Import {
    private final Displays displays;
    private final Fleet.Options options;
    private final Catalog catalog;
    private final Sheet sheet;
    private final Findings findings;
    private final Map<String, Display> existing;
    private final List<ImportReport.Row> rows = new ArrayList<>();
    private final List<DisplayConfig> toStore = new ArrayList<>();

    Import(Displays displays, FileText file, Fleet.Options options) {
        this.displays = displays;
        this.options = options;
        catalog = new Catalog(displays.drivers());
        sheet = Sheet.open(file.text(), catalog);
        findings = new Findings(sheet.header());
        existing = displays.list().stream().collect(Collectors.toMap(Display::id, display -> display));
        if (file.assumed()) {
            findings.note("The file is not UTF-8, and was read as windows-1252."
                    + " If accents look wrong, import it again with the option charset.");
        }
    }

    ImportReport run() {
        List<Entry> entries = new ArrayList<>();
        sheet.read(findings, row -> entries.add(new EntryReader(row, sheet.header(), catalog, findings).read()));
        Ids ids = new Ids(existing.values().stream().map(Display::config).toList(), entries, catalog, findings);
        entries.forEach(entry -> plan(entry, ids.of(entry)));
        ImportReport report = findings.report(options.dryRun(), sheet.columns(), rows);
        if (report.imported() > 0 && !toStore.isEmpty()) {
            displays.putAll(toStore);
        }
        return report;
    }

    private void plan(Entry entry, String id) {
        Display old = existing.get(id);
        DisplayConfig display = entry.over(old == null ? null : old.config(), id, sheet.header(), catalog);
        boolean configured = old != null && old.source() == Display.Source.CONFIG;
        if (configured && display.password() != null) {
            findings.note(entry.row(), "is a display from a .cfg file, which keeps the password given there");
            display = display.withPassword(null);
        }
        List<String> changed = old == null ? List.of() : differences(old.config(), display);
        Change change = old == null ? Change.ADDED : changed.isEmpty() ? Change.UNCHANGED : Change.CHANGED;
        if (configured) {
            String problem = "differs from etc/org.displayhub.display-" + id + ".cfg; change it there";
            changed.forEach(field -> findings.mistake(entry.row(), field, problem));
        } else if (change != Change.UNCHANGED) {
            if (old == null || changed.contains("driver")) {
                checkDriver(entry);
            }
            check(entry, display);
            toStore.add(display);
        }
        if (findings.isSound(entry.row())) {
            rows.add(new ImportReport.Row(entry.row(), change, display, changed));
        }
    }

    private void checkDriver(Entry entry) {
        String driver = entry.given().driver();
        if (!driver.isEmpty() && !catalog.has(driver) && !options.anyDriver()) {
            findings.mistake(
                    entry.row(), "driver", Texts.quote(driver) + " is not an installed driver: " + catalog.driverIds());
        }
    }

    /** The hub names one field at a time, so each is set right in turn to bring out the next. */
    private void check(Entry entry, DisplayConfig display) {
        Set<String> faulty = new HashSet<>();
        while (true) {
            try {
                displays.check(without(display, faulty));
                return;
            } catch (HubException e) {
                String field = e.field();
                if (e.reason() == HubException.Reason.UNAVAILABLE) {
                    throw e;
                } else if (!faulty.add(field)) {
                    return;
                }
                String message = String.valueOf(e.getMessage());
                findings.mistake(entry.row(), field, message.substring(field.isEmpty() ? 0 : field.length() + 2));
            }
        }
    }

    private static DisplayConfig without(DisplayConfig display, Set<String> fields) {
        Map<String, Value> options = new HashMap<>(display.options());
        options.keySet().removeIf(name -> fields.contains("options") || fields.contains(Header.OPTION + name));
        boolean labelIsId = display.label().equals(display.id());
        return new DisplayConfig(
                fields.contains("id") ? "_" : display.id(),
                fields.contains("label") || labelIsId ? "" : display.label(),
                fields.contains("driver") ? "_" : display.driver(),
                fields.contains("address") ? "localhost" : display.address(),
                fields.contains("model") ? "" : display.model(),
                fields.contains("password") ? null : display.password(),
                fields.contains("groups") ? List.of() : display.groups(),
                options);
    }

    /** A password counts as changed, so that a dry run does not confirm a guess at the stored one. */
    private static List<String> differences(DisplayConfig old, DisplayConfig next) {
        List<String> fields = new ArrayList<>();
        Export.FIELDS.forEach((field, text) -> {
            if (!text.apply(old).equals(text.apply(next))) {
                fields.add(field);
            }
        });
        if (next.password() != null) {
            fields.add("password");
        }
        Set<String> names = new TreeSet<>(old.options().keySet());
        names.addAll(next.options().keySet());
        names.stream()
                .filter(name ->
                        !Objects.equals(old.options().get(name), next.options().get(name)))
                .forEach(name -> fields.add(Header.OPTION + name));
        return fields;
    }
}
