package org.displayhub.shell.internal;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import org.apache.karaf.shell.api.console.Candidate;
import org.apache.karaf.shell.support.CommandException;
import org.displayhub.api.HubException;
import org.displayhub.api.backup.Backups;

/** What backup and restore share: the service, which may be absent, the folder of files, and the wait. */
abstract class SettingsCommand extends ShellCommand {
    static final String FILES = "Files are on the hub; a relative name is in the user data's folder display-backups.\n";
    private static final int PROGRESS_SECONDS = 3;

    Backups backups() {
        return part(Backups.class, "displayhub-backup");
    }

    HubFiles files() {
        return HubFiles.of(this, "display-backups");
    }

    @Override
    Stream<Candidate> suggest(List<String> before) {
        return before.size() == 1 ? files().suggest() : super.suggest(before);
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
}
