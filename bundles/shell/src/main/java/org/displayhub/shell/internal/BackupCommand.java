package org.displayhub.shell.internal;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.UUID;
import org.apache.karaf.shell.api.action.Argument;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Completion;
import org.apache.karaf.shell.api.action.Option;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.apache.karaf.shell.support.CommandException;
import org.displayhub.api.Backups;
import org.jspecify.annotations.Nullable;

/** {@code display:backup}. */
@Service
@Command(
        scope = ShellCommand.SCOPE,
        name = "backup",
        description = "Saves a display's settings to a file.",
        detailedDescription = SettingsCommand.FILES + "display:backup hall\ndisplay:backup hall cinema.yaml --force")
public final class BackupCommand extends SettingsCommand {
    private static final DateTimeFormatter STAMP = DateTimeFormatter.ofPattern("-yyyy-MM-dd-HHmmss");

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
        Path file = words.hasMore() ? file(words.last("file")) : folder();
        try {
            if (file.startsWith(folder())) {
                Files.createDirectories(folder());
            }
            if (Files.isDirectory(file)) {
                file = file.resolve(id + STAMP.format(ZonedDateTime.now(ZoneId.systemDefault())) + ".yaml");
            }
            checkTarget(file);
            Backups.Backup backup = await(backups.backup(id), "Stopped. No file was written.");
            write(file, backup.text());
            report(id, file, backup);
        } catch (IOException e) {
            throw cannot("write", file, e);
        }
    }

    /** Reading takes a while, so what would spoil it is found first. */
    private void checkTarget(Path file) throws CommandException {
        Path parent = requireNonNull(file.getParent());
        if (Files.exists(file, NOFOLLOW_LINKS) && !Files.isRegularFile(file, NOFOLLOW_LINKS)) {
            throw failure(file + " is not an ordinary file");
        } else if (Files.exists(file) && !force) {
            throw failure(file + " exists; --force replaces it");
        } else if (!Files.isDirectory(parent) || !Files.isWritable(parent)) {
            throw failure(parent + " is not a folder in which the hub may write");
        }
    }

    /** The file appears whole or not at all. */
    private void write(Path file, String text) throws IOException {
        Path draft = file.resolveSibling("." + UUID.randomUUID() + ".new");
        try {
            Files.writeString(draft, text, StandardOpenOption.CREATE_NEW, StandardOpenOption.SYNC);
            if (force) {
                Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
            } else {
                Files.move(draft, file);
            }
        } finally {
            Files.deleteIfExists(draft);
        }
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
