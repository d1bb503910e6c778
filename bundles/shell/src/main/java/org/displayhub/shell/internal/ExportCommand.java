package org.displayhub.shell.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.apache.karaf.shell.api.action.Argument;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Completion;
import org.apache.karaf.shell.api.action.Option;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.apache.karaf.shell.api.console.Candidate;
import org.apache.karaf.shell.support.CommandException;
import org.displayhub.api.fleet.Fleet;
import org.jspecify.annotations.Nullable;

/** {@code display:export}. */
@Service
@Command(
        scope = ShellCommand.SCOPE,
        name = "export",
        description = "Saves the list of displays as CSV, without passwords.",
        detailedDescription = ImportCommand.FILES + "display:export ~/fleet.csv --separator semicolon")
public final class ExportCommand extends ShellCommand {
    @Argument(name = "[file]", description = "A file or folder; the default name has the time", multiValued = true)
    @Completion(WordCompleter.class)
    @Nullable
    List<Object> line;

    @Option(name = "--separator", description = "comma, semicolon or tab")
    String separator = "comma";

    @Option(name = "--force", description = "Replace the file if it exists")
    boolean force;

    @Override
    void run(Words words) throws CommandException {
        byte[] csv = part(Fleet.class, "displayhub-fleet").exportCsv(Fleet.Separator.named(separator));
        Path file = HubFiles.of(this, ImportCommand.FOLDER).target(words, "displays", ".csv");
        HubFiles.refuseToReplace(file, force);
        HubFiles.write(file, csv, force);
        say("Exported the displays, without passwords, to " + file);
    }

    @Override
    Stream<Candidate> suggest(List<String> before) {
        return before.isEmpty() ? HubFiles.of(this, ImportCommand.FOLDER).suggest() : Stream.empty();
    }

    @Override
    Stream<Candidate> suggest(String option, List<String> before) {
        return Suggestions.of(
                Stream.of(Fleet.Separator.values()).map(one -> one.name().toLowerCase(Locale.ROOT)));
    }
}
