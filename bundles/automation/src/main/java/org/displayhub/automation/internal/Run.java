package org.displayhub.automation.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import org.displayhub.api.Command;
import org.displayhub.api.CommandResult;
import org.displayhub.api.Displays;
import org.displayhub.api.Outcome;
import org.displayhub.api.Submission;
import org.displayhub.api.Texts;
import org.displayhub.api.automation.Scene;
import org.displayhub.api.automation.SceneResult;
import org.displayhub.api.support.Worker;

/** One run of a scene. Once it is made, it belongs to the runner's thread. */
final class Run {
    private final Scene scene;
    private final Displays displays;
    private final Worker worker;
    private final Map<String, Lane> lanes = new LinkedHashMap<>();
    private final Queue<Lane> waiting = new ArrayDeque<>();
    private final Set<Lane> active = new HashSet<>();
    private final CompletableFuture<SceneResult> result = new CompletableFuture<>();
    private boolean stopped;

    Run(Scene scene, String origin, Targets targets, Displays displays, Worker worker) {
        this.scene = scene;
        this.displays = displays;
        this.worker = worker;
        Map<String, List<Command>> plan = new LinkedHashMap<>();
        Map<String, String> missing = new HashMap<>();
        for (Scene.Step step : scene.steps()) {
            List<String> ids = targets.of(step);
            if (ids.isEmpty()) {
                ids = List.of("group:" + step.target());
                missing.put(ids.get(0), "no display is in group " + Texts.quote(step.target()));
            }
            Command command = step.command().by(origin);
            ids.forEach(
                    id -> plan.computeIfAbsent(id, first -> new ArrayList<>()).add(command));
        }
        plan.forEach((id, steps) -> {
            Lane lane = new Lane(id, steps);
            lanes.put(id, lane);
            String why = missing.get(id);
            if (why == null) {
                waiting.add(lane);
            } else {
                lane.giveUp(Outcome.INVALID, why);
            }
        });
    }

    Scene scene() {
        return scene;
    }

    CompletionStage<SceneResult> result() {
        return result;
    }

    /** Starts the displays. Each pause counts from the start before it, so that a hold-up never ends in a burst. */
    void start() {
        while (!waiting.isEmpty()) {
            if (advance(waiting.remove()) && !scene.stagger().isZero()) {
                worker.after(scene.stagger(), this::start);
                break;
            }
        }
        finishIfOver();
    }

    /** Returns whether a step was sent. */
    @SuppressWarnings("FutureReturnValueIgnored") // The stage never fails, and the worker logs what its tasks throw.
    private boolean advance(Lane lane) {
        Optional<Submission> sent = lane.advance(displays);
        if (sent.isPresent()) {
            active.add(lane);
            sent.get().result().thenAccept(ended -> worker.execute(() -> stepEnded(lane, ended)));
        }
        return sent.isPresent();
    }

    private void stepEnded(Lane lane, CommandResult ended) {
        if (active.remove(lane)) {
            lane.ended(ended);
            if (stopped) {
                giveUp(lane);
            }
            advance(lane);
            finishIfOver();
        }
    }

    void yieldTo(Run later) {
        if (!later.scene.equals(scene)) {
            for (Lane lane : lanes.values()) {
                Lane rival = later.lanes.get(lane.display());
                if (rival != null) {
                    lane.yieldTo(rival, later.scene.id());
                }
            }
        }
    }

    /** Sends no more, and ends when the steps in hand have. */
    void stop() {
        stopped = true;
        waiting.forEach(Run::giveUp);
        waiting.clear();
        finishIfOver();
    }

    private static void giveUp(Lane lane) {
        lane.giveUp(Outcome.EXPIRED, "the scene was stopped");
    }

    /** Ends now. */
    void abandon(String why) {
        lanes.values().forEach(lane -> lane.abandon(why));
        waiting.clear();
        active.clear();
        finishIfOver();
    }

    private void finishIfOver() {
        if (waiting.isEmpty() && active.isEmpty() && !result.isDone()) {
            Map<String, SceneResult.OfDisplay> results = new LinkedHashMap<>();
            lanes.forEach((id, lane) -> results.put(id, lane.result()));
            result.complete(new SceneResult(scene.id(), results));
        }
    }
}
