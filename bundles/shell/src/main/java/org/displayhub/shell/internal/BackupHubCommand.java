package org.displayhub.shell.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.karaf.shell.api.action.Argument;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Completion;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.apache.karaf.shell.api.console.Candidate;
import org.apache.karaf.shell.support.CommandException;
import org.displayhub.api.Display;
import org.displayhub.api.spi.HubBackups;
import org.jspecify.annotations.Nullable;

/** {@code display:backup-hub}. */
@Service
@Command(
        scope = ShellCommand.SCOPE,
        name = "backup-hub",
        description = "Saves all user data, passwords and token included, to one file.",
        detailedDescription = "The file is on the hub; a relative name is in the user data's folder "
                + HubBackups.FOLDER + ". bin/restore-hub restores it.\ndisplay:backup-hub /mnt/backups")
public final class BackupHubCommand extends ShellCommand {
    @Argument(
            name = "[file]",
            description = "A new file, or a folder; the default name has the time",
            multiValued = true)
    @Completion(WordCompleter.class)
    @Nullable
    List<Object> line;

    @Override
    void run(Words words) throws CommandException {
        HubBackups backups = part(HubBackups.class, "displayhub-base");
        Path file = HubFiles.of(this, HubBackups.FOLDER).target(words, "displayhub", ".zip");
        try {
            HubBackups.Summary summary = backups.write(file);
            summary.skipped().forEach(name -> say("Not saved, as it is no ordinary file: " + name));
            if (displays.list().stream().anyMatch(display -> display.source() == Display.Source.CONFIG)) {
                say("Displays from .cfg files are not user data; copy etc/ to keep them.");
            }
            say("Saved " + summary.files() + " file(s) to " + file);
            say("It holds the passwords and the token: keep it safe, and on another disk.");
        } catch (IOException e) {
            throw HubFiles.cannot("write", file, e);
        }
    }

    @Override
    Stream<Candidate> suggest(List<String> before) {
        return Stream.empty();
    }
}
