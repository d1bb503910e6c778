package org.displayhub.mqtt.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.displayhub.api.HubEvent;
import org.displayhub.api.Outcome;
import org.displayhub.api.automation.Scene;
import org.displayhub.api.automation.SceneResult;
import org.displayhub.api.automation.Scenes;
import org.displayhub.testkit.TestHub;

/** Scenes in memory. A run is done on the display {@code hall} and expires on {@code lab}. */
final class FakeScenes implements Scenes {
    final List<String> calls = new CopyOnWriteArrayList<>();
    private final Map<String, Scene> scenes = new ConcurrentHashMap<>();
    private final TestHub hub;

    FakeScenes(TestHub hub) {
        this.hub = hub;
    }

    @Override
    public List<Scene> list() {
        return List.copyOf(scenes.values());
    }

    @Override
    public Optional<Scene> find(String id) {
        return Optional.ofNullable(scenes.get(id));
    }

    @Override
    public Scene get(String id) {
        return find(id).orElseThrow();
    }

    @Override
    public boolean put(Scene scene) {
        boolean added = scenes.put(scene.id(), scene) == null;
        hub.events().publish(new HubEvent.SceneChanged(scene.id(), HubEvent.Activity.ADDED));
        return added;
    }

    @Override
    public boolean add(Scene scene) {
        return find(scene.id()).isEmpty() && put(scene);
    }

    @Override
    public void remove(String id) {
        scenes.remove(id);
        hub.events().publish(new HubEvent.SceneChanged(id, HubEvent.Activity.REMOVED));
    }

    @Override
    public CompletionStage<SceneResult> run(String id) {
        calls.add("run " + id);
        return CompletableFuture.completedStage(new SceneResult(
                id,
                Map.of(
                        "hall", new SceneResult.OfDisplay(Outcome.DONE, "", List.of()),
                        "lab", new SceneResult.OfDisplay(Outcome.EXPIRED, "unreachable", List.of()))));
    }

    @Override
    public boolean stop(String id) {
        return calls.add("stop " + id);
    }
}
