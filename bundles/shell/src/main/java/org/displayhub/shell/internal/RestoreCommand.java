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
import org.apache.karaf.shell.support.CommandException;
import org.displayhub.api.HubException;
import org.displayhub.api.Value;
import org.displayhub.api.ValueType;
import org.displayhub.api.backup.Backups;
import org.displayhub.api.backup.RestoreReport;
import org.displayhub.api.backup.RestoreReport.Result;
import org.jspecify.annotations.Nullable;

/** {@code display:restore}. */
@Service
@Command(
        scope = ShellCommand.SCOPE,
        name = "restore",
        description = "Brings a display to the settings in a file.",
        detailedDescription = SettingsCommand.FILES + "display:restore lab cinema.yaml --dry-run")
public final class RestoreCommand extends SettingsCommand {
    private static final String STOPPED = "Stopped. What was set stays, and a set under way is finished.";

    @Argument(
            name = "<display> <file>",
            description = "A display's id, and a file from display:backup",
            required = true,
            multiValued = true)
    @Completion(WordCompleter.class)
    @Nullable
    List<Object> line;

    @Option(name = "--dry-run", description = "Tell what differs, and set nothing")
    boolean dryRun;

    @Option(name = "--confirm", description = "Restore destructive settings too")
    boolean confirm;

    @Override
    void run(Words words) throws CommandException, InterruptedException {
        Backups backups = backups();
        String id = display(words.next("display")).id();
        Path file = files().resolve(words.last("file"));
        try {
            Backups.Options options = new Backups.Options(dryRun, confirm);
            byte[] settings = HubFiles.read(file, Backups.MAX_FILE_BYTES);
            report(await(backups.restore(id, settings, options, origin()), dryRun ? "Stopped." : STOPPED));
        } catch (HubException e) {
            throw failure((e.reason() == HubException.Reason.INVALID ? file + ": " : "") + e.getMessage());
        }
    }

    /** Lists the changes first, so that the troubles stay on the screen. */
    private void report(RestoreReport report) throws CommandException {
        Table changes = new Table(dryRun ? "Would set" : "Set", "From", "To", "Note");
        Table troubles = new Table("Not set", "Line", "Wanted", "Why");
        for (RestoreReport.Entry entry : report.settings()) {
            String message = entry.message().replaceFirst(" confirm$", " --confirm");
            if (entry.result() == Result.SET || entry.result() == Result.WOULD_SET) {
                changes.add(entry.channel(), text(entry.before()), text(entry.wanted()), message);
            } else if (entry.result() != Result.UNCHANGED && entry.result() != Result.NOT_REACHED) {
                troubles.add(entry.channel(), String.valueOf(entry.line()), text(entry.wanted()), message);
            }
        }
        for (Table table : List.of(changes, troubles)) {
            if (!table.isEmpty()) {
                table.print(screen());
                say("");
            }
        }
        String summary = Stream.of(Result.values())
                .filter(result -> report.count(result) > 0)
                .map(result -> report.count(result) + " " + words(result))
                .collect(Collectors.joining(", ", report.display() + (dryRun ? " (dry run): " : ": "), ""));
        if (!report.complete()) {
            throw failure(summary + (report.stopped().isEmpty() ? "" : "; stopped early: " + report.stopped()));
        }
        say(summary);
    }

    private static String words(Result result) {
        return switch (result) {
            case WOULD_SET -> "to set";
            case NEEDS_CONFIRM -> "left for --confirm";
            default -> result.id().replace('-', ' ');
        };
    }

    private static String text(@Nullable Value value) {
        return value == null ? "" : Wording.value(ValueType.TEXT, value);
    }
}
