package org.displayhub.shell.internal;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.util.Objects.requireNonNull;
import static org.displayhub.shell.internal.ShellCommand.failure;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.UUID;
import java.util.stream.Stream;
import org.apache.karaf.shell.api.console.Candidate;
import org.apache.karaf.shell.support.CommandException;
import org.displayhub.api.Texts;
import org.displayhub.api.spi.UserData;

/**
 * The files that commands name, on the hub's machine.
 *
 * @param folder where relative names start. The hub's working folder would not do: it goes with a rebuild or an upgrade
 */
record HubFiles(Path folder) {
    private static final DateTimeFormatter STAMP = DateTimeFormatter.ofPattern("-yyyy-MM-dd-HHmmss");

    /** Returns the files of one folder of the user data. */
    static HubFiles of(ShellCommand command, String name) {
        return new HubFiles(
                command.part(UserData.class, "displayhub-base").folder().resolve(name));
    }

    Path resolve(String name) throws CommandException {
        try {
            return folder.resolve(name.startsWith("~/") ? System.getProperty("user.home") + name.substring(1) : name)
                    .normalize();
        } catch (InvalidPathException e) {
            throw failure(Texts.quote(name) + " is not a file name: " + e.getReason());
        }
    }

    Stream<Candidate> suggest() {
        String[] names = folder.toFile().list();
        return names == null ? Stream.empty() : Suggestions.of(Stream.of(names).filter(name -> !name.startsWith(".")));
    }

    /** Takes the last word, if any, as where to write. In a folder, the file is named by the stem and the time. */
    Path target(Words words, String stem, String extension) throws CommandException {
        Path file = words.hasMore() ? resolve(words.last("file")) : folder;
        try {
            if (file.startsWith(folder) && !Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
        } catch (IOException e) {
            throw cannot("write", file, e);
        }
        if (Files.isDirectory(file)) {
            file = file.resolve(stem + STAMP.format(ZonedDateTime.now(ZoneId.systemDefault())) + extension);
        }
        Path parent = requireNonNull(file.getParent());
        if (Files.exists(file, NOFOLLOW_LINKS) && !Files.isRegularFile(file, NOFOLLOW_LINKS)) {
            throw failure(file + " is not an ordinary file");
        } else if (!Files.isDirectory(parent) || !Files.isWritable(parent)) {
            throw failure(parent + " is not a folder in which the hub may write");
        }
        return file;
    }

    static void refuseToReplace(Path file, boolean force) throws CommandException {
        if (Files.exists(file) && !force) {
            throw failure(file + " exists; --force replaces it");
        }
    }

    /** Reads up to one byte beyond the limit, so that the reader can tell a file that is too large. */
    static byte[] read(Path file, int limit) throws CommandException {
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw failure(file + " is not an ordinary file");
        }
        try (InputStream in = Files.newInputStream(file)) {
            return in.readNBytes(limit + 1);
        } catch (IOException e) {
            throw cannot("read", file, e);
        }
    }

    /** The file appears whole or not at all. */
    static void write(Path file, byte[] content, boolean force) throws CommandException {
        Path draft = file.resolveSibling("." + UUID.randomUUID() + ".new");
        try {
            try {
                Files.write(draft, content, StandardOpenOption.CREATE_NEW, StandardOpenOption.SYNC);
                if (force) {
                    Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
                } else {
                    Files.move(draft, file);
                }
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException e) {
            throw cannot("write", file, e);
        }
    }

    static CommandException cannot(String verb, Path file, IOException e) {
        String why = e.getMessage();
        if (e instanceof NoSuchFileException) {
            why = "there is no such file or folder";
        } else if (e instanceof AccessDeniedException) {
            why = "the hub's user may not use " + why;
        } else if (e instanceof FileAlreadyExistsException) {
            why = why + " is in the way";
        }
        return failure("cannot " + verb + " " + file + ": " + why);
    }
}
