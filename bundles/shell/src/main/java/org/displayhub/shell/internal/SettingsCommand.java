package org.displayhub.shell.internal;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import org.apache.karaf.shell.api.console.Candidate;
import org.apache.karaf.shell.support.CommandException;
import org.displayhub.api.Backups;
import org.displayhub.api.HubException;
import org.displayhub.api.Texts;
import org.displayhub.api.spi.UserData;

/** What backup and restore share: the service, which may be absent, the folder of files, and the wait. */
abstract class SettingsCommand extends ShellCommand {
    static final String FILES = "Files are on the hub; a relative name is in the user data's folder display-backups.\n";
    private static final int PROGRESS_SECONDS = 3;

    Backups backups() {
        return part(Backups.class, "displayhub-backup");
    }

    /** The hub's working folder would not do: it goes with a rebuild or an upgrade. */
    Path folder() {
        return part(UserData.class, "displayhub-base").folder().resolve("display-backups");
    }

    Path file(String name) throws CommandException {
        try {
            return folder().resolve(name.startsWith("~/") ? System.getProperty("user.home") + name.substring(1) : name)
                    .normalize();
        } catch (InvalidPathException e) {
            throw failure(Texts.quote(name) + " is not a file name: " + e.getReason());
        }
    }

    @Override
    Stream<Candidate> suggest(List<String> before) {
        String[] names = before.size() == 1 ? folder().toFile().list() : null;
        return names == null
                ? super.suggest(before)
                : Suggestions.of(Stream.of(names).filter(name -> !name.startsWith(".")));
    }

    /** Waits for a task and tells how far it is. Ctrl-C cancels it, with these last words. */
    <T> T await(Backups.Task<T> task, String ifStopped) throws CommandException, InterruptedException {
        CompletableFuture<T> result = task.result().toCompletableFuture();
        String told = "";
        while (true) {
            try {
                return result.get(PROGRESS_SECONDS, TimeUnit.SECONDS);
            } catch (TimeoutException stillRunning) {
                String news = describe(task.progress());
                if (!news.equals(told)) {
                    remark(news + (told.isEmpty() ? ". Ctrl-C stops." : ""));
                    told = news;
                }
            } catch (InterruptedException e) {
                task.cancel();
                screen().remarkAbovePrompt(ifStopped);
                throw e;
            } catch (ExecutionException e) {
                if (e.getCause() instanceof HubException refusal) {
                    throw refusal;
                }
                throw new IllegalStateException(e);
            }
        }
    }

    private static String describe(Backups.Progress progress) {
        if (progress.pass() == 0) {
            return "Waiting for the display";
        }
        return (progress.pass() == 1 ? "" : "Pass " + progress.pass() + ": ") + progress.position() + " of "
                + progress.total() + ", " + progress.channel();
    }

    static CommandException cannot(String verb, Path file, IOException e) {
        String why = e.getMessage();
        if (e instanceof NoSuchFileException) {
            why = "there is no such file or folder";
        } else if (e instanceof AccessDeniedException) {
            why = "the hub's user may not";
        } else if (e instanceof FileAlreadyExistsException) {
            why = why + " is in the way";
        }
        return failure("cannot " + verb + " " + file + ": " + why);
    }
}
