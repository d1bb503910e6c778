package org.displayhub.api.automation;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletionStage;
import org.displayhub.api.HubException;
import org.osgi.annotation.versioning.ProviderType;

/** The stored scenes, as an OSGi service. Any thread may call it; only a change waits, for the disk. */
@ProviderType
public interface Scenes {
    /** Returns every scene, by id. */
    List<Scene> list();

    Optional<Scene> find(String id);

    /**
     * As {@link #find}.
     *
     * @throws HubException if there is no such scene
     */
    Scene get(String id);

    /**
     * Adds or replaces a scene. Its displays and groups need not exist yet. A run under way keeps the old steps.
     *
     * @return whether the scene is new
     * @throws HubException if a field is invalid, or the store fails
     */
    boolean put(Scene scene);

    /** As {@link #put}, but returns false and changes nothing if the id is in use. */
    boolean add(Scene scene);

    /**
     * Removes a scene, and stops its runs.
     *
     * @throws HubException if there is no such scene, a schedule uses it, or the store fails
     */
    void remove(String id);

    /**
     * Starts a scene. Its commands have the origin {@code scene:<id>}.
     *
     * @return completes normally, once every step has an outcome. Hand long work to an executor of your own
     * @throws HubException if there is no such scene, or too much is running
     */
    CompletionStage<SceneResult> run(String id);

    /**
     * Gives up the steps that the runs of a scene have not sent yet.
     *
     * @return whether it was running
     * @throws HubException if there is no such scene
     */
    boolean stop(String id);
}
