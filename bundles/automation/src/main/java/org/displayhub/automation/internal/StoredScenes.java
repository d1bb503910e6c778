package org.displayhub.automation.internal;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletionStage;
import java.util.stream.Collectors;
import org.displayhub.api.Displays;
import org.displayhub.api.HubEvent;
import org.displayhub.api.HubEvent.Activity;
import org.displayhub.api.HubException;
import org.displayhub.api.automation.Scene;
import org.displayhub.api.automation.SceneResult;
import org.displayhub.api.automation.Scenes;
import org.displayhub.api.automation.Schedule;
import org.displayhub.api.spi.Events;

/** The scenes. */
final class StoredScenes implements Scenes {
    private static final int MAX_NAMED = 10;

    private final Library library;
    private final Displays displays;
    private final Runner runner;
    private final Events events;

    StoredScenes(Library library, Displays displays, Runner runner, Events events) {
        this.library = library;
        this.displays = displays;
        this.runner = runner;
        this.events = events;
    }

    @Override
    public List<Scene> list() {
        synchronized (library) {
            return library.scenes.list();
        }
    }

    @Override
    public Optional<Scene> find(String id) {
        synchronized (library) {
            return library.scenes.find(id);
        }
    }

    @Override
    public Scene get(String id) {
        synchronized (library) {
            return library.scenes.get(id);
        }
    }

    @Override
    public boolean put(Scene scene) {
        SceneCheck.check(scene, displays);
        synchronized (library) {
            boolean added = library.scenes.put(scene.id(), scene);
            events.publish(new HubEvent.SceneChanged(scene.id(), added ? Activity.ADDED : Activity.UPDATED));
            return added;
        }
    }

    @Override
    public boolean add(Scene scene) {
        synchronized (library) {
            return find(scene.id()).isEmpty() && put(scene);
        }
    }

    @Override
    public void remove(String id) {
        synchronized (library) {
            List<String> users = library.schedules.list().stream()
                    .map(Booking::schedule)
                    .filter(schedule -> schedule.scene().equals(id))
                    .map(Schedule::id)
                    .toList();
            if (!users.isEmpty()) {
                throw new HubException(
                        HubException.Reason.CONFLICT,
                        "scene " + id + " is in use; first remove or change " + named(users));
            }
            library.scenes.remove(id);
            runner.stop(id);
            events.publish(new HubEvent.SceneChanged(id, Activity.REMOVED));
        }
    }

    private static String named(List<String> schedules) {
        int more = schedules.size() - MAX_NAMED;
        return (schedules.size() == 1 ? "the schedule " : "the schedules ")
                + schedules.stream().limit(MAX_NAMED).collect(Collectors.joining(", "))
                + (more > 0 ? " and " + more + " more" : "");
    }

    @Override
    public CompletionStage<SceneResult> run(String id) {
        return runner.start(get(id), "scene:" + id);
    }

    @Override
    public boolean stop(String id) {
        return runner.stop(get(id).id());
    }
}
