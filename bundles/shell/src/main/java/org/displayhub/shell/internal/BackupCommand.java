package org.displayhub.shell.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.List;
import org.apache.karaf.shell.api.action.Argument;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Completion;
import org.apache.karaf.shell.api.action.Option;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.apache.karaf.shell.support.CommandException;
import org.displayhub.api.backup.Backups;
import org.jspecify.annotations.Nullable;

/** {@code display:backup}. */
@Service
@Command(
        scope = ShellCommand.SCOPE,
        name = "backup",
        description = "Saves a display's settings to a file.",
        detailedDescription = SettingsCommand.FILES + "display:backup hall\ndisplay:backup hall cinema.yaml --force")
public final class BackupCommand extends SettingsCommand {
    @Argument(
            name = "<display> [file]",
            description = "A display's id, and a file or folder; the default name is the id and the time",
            required = true,
            multiValued = true)
    @Completion(WordCompleter.class)
    @Nullable
    List<Object> line;

    @Option(name = "--force", description = "Replace the file if it exists")
    boolean force;

    @Override
    void run(Words words) throws CommandException, InterruptedException {
        Backups backups = backups();
        String id = display(words.next("display")).id();
        // Reading takes a while, so what would spoil it is found first.
        Path file = files().target(words, id, ".yaml");
        HubFiles.refuseToReplace(file, force);
        Backups.Backup backup = await(backups.backup(id, origin()), "Stopped. No file was written.");
        HubFiles.write(file, backup.text().getBytes(UTF_8), force);
        report(id, file, backup);
    }

    private void report(String id, Path file, Backups.Backup backup) {
        Table unread = new Table("Not saved", "Why");
        backup.unread().forEach((channel, why) -> unread.add(channel, why));
        if (!unread.isEmpty()) {
            unread.print(screen());
        }
        say(id + ": saved " + backup.saved() + " of "
                + (backup.saved() + backup.unread().size()) + " settings to " + file);
    }
}
