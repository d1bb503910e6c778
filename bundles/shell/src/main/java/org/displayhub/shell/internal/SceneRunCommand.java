package org.displayhub.shell.internal;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.apache.karaf.shell.api.action.Argument;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Completion;
import org.apache.karaf.shell.api.action.Option;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.apache.karaf.shell.api.console.Candidate;
import org.apache.karaf.shell.support.CommandException;
import org.displayhub.api.Outcome;
import org.displayhub.api.automation.SceneResult;
import org.jspecify.annotations.Nullable;

/** {@code display:scene-run}. */
@Service
@Command(
        scope = ShellCommand.SCOPE,
        name = "scene-run",
        description = "Runs a scene, and tells how it ended on each display.")
public final class SceneRunCommand extends ShellCommand {
    @Argument(name = "<scene>", description = "One of display:scenes", required = true, multiValued = true)
    @Completion(WordCompleter.class)
    @Nullable
    List<Object> line;

    @Option(name = "--no-wait", description = "Start it and return; the log tells of a failure")
    boolean noWait;

    @Override
    void run(Words words) throws CommandException, InterruptedException {
        String id = words.last("scene");
        CompletableFuture<SceneResult> run = ScenesCommand.scenes(this).run(id).toCompletableFuture();
        if (noWait) {
            say(id + ": started");
            return;
        }
        SceneResult result = await(id, run);
        Table table = new Table("Display", "Outcome", "Steps done", "Message");
        result.results().forEach((display, share) -> {
            long done = share.steps().stream()
                    .filter(step -> step.outcome() == Outcome.DONE)
                    .count();
            table.add(
                    display, share.outcome().id(), done + " of " + share.steps().size(), share.message());
        });
        table.print(screen());
        if (result.outcome() != Outcome.DONE) {
            throw failure(result.summary());
        }
    }

    private SceneResult await(String id, CompletableFuture<SceneResult> run) throws InterruptedException {
        CountDownLatch running = new CountDownLatch(1);
        CompletableFuture<SceneResult> ended = run.whenComplete((result, failure) -> running.countDown());
        try {
            if (!running.await(2, TimeUnit.SECONDS)) {
                remark("Waiting for " + id + ". Ctrl-C stops waiting.");
                running.await();
            }
        } catch (InterruptedException e) {
            screen().remarkAbovePrompt("Stopped waiting. The scene goes on; see display:scene-stop " + id);
            throw e;
        }
        return ended.join();
    }

    @Override
    Stream<Candidate> suggest(List<String> before) {
        return before.isEmpty() ? ScenesCommand.ids(this) : Stream.empty();
    }
}
