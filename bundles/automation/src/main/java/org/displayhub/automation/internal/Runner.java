package org.displayhub.automation.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletionStage;
import org.displayhub.api.Displays;
import org.displayhub.api.HubEvent;
import org.displayhub.api.HubEvent.Activity;
import org.displayhub.api.HubException;
import org.displayhub.api.Outcome;
import org.displayhub.api.Texts;
import org.displayhub.api.automation.Scene;
import org.displayhub.api.automation.SceneResult;
import org.displayhub.api.spi.Events;
import org.displayhub.api.support.Worker;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Runs all scenes on one thread, which never waits for a display. */
final class Runner {
    static final int MAX_RUNS = 1000;
    static final int MAX_COMMANDS = 500_000;
    private static final Logger LOG = LoggerFactory.getLogger(Runner.class);

    private final Displays displays;
    private final Events events;
    private final Worker worker = new Worker("displayhub-scenes");
    /** The runs under way, each with its number of commands. */
    private final Map<Run, Long> runs = new HashMap<>();

    private boolean closed;

    Runner(Displays displays, Events events) {
        this.displays = displays;
        this.events = events;
    }

    synchronized CompletionStage<SceneResult> start(Scene scene, String origin) {
        Targets targets = new Targets(displays);
        long commands = scene.steps().stream()
                .mapToLong(step -> targets.of(step).size())
                .sum();
        admit(commands);
        Run run = new Run(scene, origin, targets, displays, worker);
        List<Run> earlier = List.copyOf(runs.keySet());
        runs.put(run, commands);
        CompletionStage<SceneResult> result = run.result().thenApply(ended -> finished(run, origin, ended));
        events.publish(new HubEvent.SceneChanged(scene.id(), Activity.STARTED));
        worker.execute(() -> {
            earlier.forEach(other -> other.yieldTo(run));
            run.start();
        });
        // A copy, so that a caller who cancels it does not cancel the bookkeeping.
        return result.toCompletableFuture().copy();
    }

    private void admit(long commands) {
        if (closed) {
            throw new HubException(HubException.Reason.UNAVAILABLE, "scenes are shutting down");
        }
        long total =
                commands + runs.values().stream().mapToLong(Long::longValue).sum();
        if (runs.size() >= MAX_RUNS || total > MAX_COMMANDS) {
            throw new HubException(
                    HubException.Reason.UNAVAILABLE,
                    "this would be %s runs of %s commands at once; the limits are %s and %s"
                            .formatted(runs.size() + 1, total, MAX_RUNS, MAX_COMMANDS));
        }
    }

    private synchronized SceneResult finished(Run run, String origin, SceneResult result) {
        runs.remove(run);
        if (result.outcome() != Outcome.DONE) {
            LOG.warn("Scene {}, run as {}: {}", result.scene(), origin, Texts.printable(result.summary(), 500));
        }
        events.publish(new HubEvent.SceneChanged(result.scene(), Activity.FINISHED));
        return result;
    }

    /** Returns whether the scene was running. */
    synchronized boolean stop(String scene) {
        List<Run> found = runs.keySet().stream()
                .filter(run -> run.scene().id().equals(scene))
                .toList();
        found.forEach(run -> worker.execute(run::stop));
        return !found.isEmpty();
    }

    /** Returns once every run has its result. */
    void close() {
        synchronized (this) {
            closed = true;
            runs.keySet().forEach(run -> worker.execute(() -> run.abandon("scenes shut down")));
        }
        worker.close();
    }
}
