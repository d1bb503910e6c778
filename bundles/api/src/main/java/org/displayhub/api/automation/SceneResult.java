package org.displayhub.api.automation;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.displayhub.api.CommandResult;
import org.displayhub.api.Outcome;

/**
 * How a run of a scene ended.
 *
 * @param results by display id, in the order of their start. A group without displays is there as {@code group:<name>}
 */
public record SceneResult(String scene, Map<String, OfDisplay> results) {
    public SceneResult {
        results = Collections.unmodifiableMap(new LinkedHashMap<>(results));
    }

    /** Returns {@code DONE} if every display is done, and else the outcome of the first that is not. */
    public Outcome outcome() {
        return failures().stream()
                .findFirst()
                .map(failure -> failure.getValue().outcome())
                .orElse(Outcome.DONE);
    }

    /** Returns one line for people: how many displays are done, and what befell the first that is not. */
    public String summary() {
        List<Map.Entry<String, OfDisplay>> failures = failures();
        return (results.size() - failures.size()) + " of " + results.size() + " done"
                + failures.stream()
                        .findFirst()
                        .map(first ->
                                "; " + first.getKey() + ": " + first.getValue().message())
                        .orElse("");
    }

    private List<Map.Entry<String, OfDisplay>> failures() {
        return results.entrySet().stream()
                .filter(entry -> entry.getValue().outcome() != Outcome.DONE)
                .toList();
    }

    /**
     * One display's share.
     *
     * @param outcome {@code DONE} if every step is, and else that of the first step that is not
     * @param steps one for each of its steps, in order. One that was never sent has an empty id
     */
    public record OfDisplay(Outcome outcome, String message, List<CommandResult> steps) {
        public OfDisplay {
            steps = List.copyOf(steps);
        }
    }
}
