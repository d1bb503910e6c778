package org.displayhub.api.automation;

import java.time.Duration;
import java.util.List;
import org.displayhub.api.Command;

/**
 * Steps that each display takes in order, and all displays in parallel.
 *
 * @param label a name for people; may be empty
 * @param stagger the time between one display's start and the next one's, against inrush current
 */
public record Scene(String id, String label, Duration stagger, List<Step> steps) {
    public static final int MAX_STEPS = 1000;
    public static final Duration MAX_STAGGER = Duration.ofMinutes(1);

    public Scene {
        steps = List.copyOf(steps);
    }

    /**
     * A command to a display, or to whichever displays are in a group when the scene runs.
     *
     * @param command its origin is not kept
     */
    public record Step(Scope scope, String target, Command command) {
        public static Step display(String id, Command command) {
            return new Step(Scope.DISPLAY, id, command);
        }

        public static Step group(String name, Command command) {
            return new Step(Scope.GROUP, name, command);
        }
    }

    /** What a step's target names. */
    public enum Scope {
        DISPLAY,
        GROUP
    }
}
