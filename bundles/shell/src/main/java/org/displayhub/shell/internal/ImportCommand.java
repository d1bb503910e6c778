package org.displayhub.shell.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.karaf.shell.api.action.Argument;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Completion;
import org.apache.karaf.shell.api.action.Option;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.apache.karaf.shell.api.console.Candidate;
import org.apache.karaf.shell.support.CommandException;
import org.displayhub.api.fleet.Fleet;
import org.displayhub.api.fleet.ImportReport;
import org.displayhub.api.fleet.ImportReport.Change;
import org.jspecify.annotations.Nullable;

/** {@code display:import}. */
@Service
@Command(
        scope = ShellCommand.SCOPE,
        name = "import",
        description = "Adds and changes the displays of a CSV file, all or none.",
        detailedDescription = ImportCommand.FILES + "display:import ~/fleet.csv --dry-run")
public final class ImportCommand extends ShellCommand {
    static final String FOLDER = "spreadsheets";
    static final String FILES = "Files are on the hub; a relative name is in the user data's folder " + FOLDER + ".\n";

    @Argument(name = "<file>", description = "A CSV file with a header", required = true, multiValued = true)
    @Completion(WordCompleter.class)
    @Nullable
    List<Object> line;

    @Option(name = "--dry-run", description = "Tell what would change, and change nothing")
    boolean dryRun;

    @Option(name = "--charset", description = "The file's encoding, such as windows-1251")
    String charset = "";

    @Option(name = "--any-driver", description = "Take drivers that are not installed too")
    boolean anyDriver;

    @Override
    void run(Words words) throws CommandException {
        Fleet fleet = part(Fleet.class, "displayhub-fleet");
        Path file = HubFiles.of(this, FOLDER).resolve(words.last("file"));
        ImportReport report = fleet.importCsv(
                HubFiles.read(file, Fleet.MAX_FILE_BYTES), new Fleet.Options(dryRun, charset, anyDriver));
        if (report.mistakeCount() > 0) {
            printMistakes(report);
        } else if (dryRun) {
            printChanges(report);
        }
        report.notes().forEach(this::say);
        report.columns().stream()
                .filter(column -> column.field().isEmpty())
                .forEach(column -> say(("Ignored column " + column.letter() + " " + column.heading()).strip()));
        if (report.mistakeCount() > 0) {
            throw failure("nothing was imported; mistakes in " + file + ": " + report.mistakeCount());
        }
        say(Stream.of(Change.values())
                .map(change -> report.count(change) + " " + change.id())
                .collect(Collectors.joining(", ", dryRun ? "Dry run: " : "Imported: ", "")));
    }

    private void printMistakes(ImportReport report) {
        Table table = new Table("Row", "Column", "Field", "Mistake");
        report.mistakes()
                .forEach(mistake ->
                        table.add(String.valueOf(mistake.row()), mistake.column(), mistake.field(), mistake.message()));
        table.print(screen());
    }

    private void printChanges(ImportReport report) {
        Table table = new Table("Row", "Display", "Address", "Change");
        for (ImportReport.Row row : report.rows()) {
            if (row.change() != Change.UNCHANGED) {
                String change = row.change() == Change.ADDED ? "added" : String.join(", ", row.changed());
                table.add(
                        String.valueOf(row.number()),
                        row.display().id(),
                        row.display().address(),
                        change);
            }
        }
        if (!table.isEmpty()) {
            table.print(screen());
        }
    }

    @Override
    Stream<Candidate> suggest(List<String> before) {
        return before.isEmpty() ? HubFiles.of(this, FOLDER).suggest() : Stream.empty();
    }
}
