package org.displayhub.automation.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.displayhub.api.Action;
import org.displayhub.api.Channels;
import org.displayhub.api.Command;
import org.displayhub.api.CommandResult;
import org.displayhub.api.Displays;
import org.displayhub.api.HubException;
import org.displayhub.api.Outcome;
import org.displayhub.api.Submission;
import org.displayhub.api.automation.SceneResult;
import org.jspecify.annotations.Nullable;

/** One display's steps in one run, and the rules for giving some of them up. It belongs to the runner's thread. */
final class Lane {
    private final String display;
    private final List<Command> steps;
    private final List<CommandResult> results = new ArrayList<>();
    /** Why a step is not to be sent, by its place. */
    private final Map<Integer, String> superseded = new HashMap<>();

    private @Nullable Submission sent;
    private @Nullable CommandResult firstFailure;

    Lane(String display, List<Command> steps) {
        this.display = display;
        this.steps = steps;
    }

    String display() {
        return display;
    }

    boolean isOver() {
        return results.size() == steps.size();
    }

    /** Sends the next step that is to be sent, and returns it. Returns none once the lane is over. */
    Optional<Submission> advance(Displays displays) {
        while (!isOver()) {
            Command step = steps.get(results.size());
            String successor = superseded.get(results.size());
            if (successor != null) {
                ended(unsent(Outcome.SUPERSEDED, successor));
            } else if (step.confirm() && firstFailure != null) {
                // It may depend on what went before, and cannot be undone.
                add(unsent(Outcome.EXPIRED, "it takes confirm, and " + firstFailure.channel() + " was not done"));
            } else {
                try {
                    sent = displays.send(display, step);
                    return Optional.of(sent);
                } catch (HubException e) {
                    boolean missing = e.reason() == HubException.Reason.NOT_FOUND;
                    giveUp(missing ? Outcome.INVALID : Outcome.EXPIRED, String.valueOf(e.getMessage()));
                }
            }
        }
        return Optional.empty();
    }

    /** Takes the result of the step in hand. */
    void ended(CommandResult result) {
        add(result);
        if (endsTheLane(result)) {
            giveUp(
                    Outcome.EXPIRED,
                    result.channel() + " ended as " + result.outcome().id());
        }
    }

    /** Later steps would only wait out their deadlines, or meet a display that is not on. */
    private static boolean endsTheLane(CommandResult result) {
        return switch (result.outcome()) {
            case EXPIRED, DENIED -> true;
            case INVALID, REFUSED, SUPERSEDED -> result.channel().equals(Channels.POWER.id());
            case DONE, UNSUPPORTED, UNCONFIRMED -> false;
        };
    }

    /** Leaves to a later run each channel that it sets to something else, so that the later one has the last word. */
    void yieldTo(Lane later, String scene) {
        Map<String, String> goals = new HashMap<>();
        later.steps.stream()
                .filter(step -> step.action() == Action.SET)
                .forEach(step -> goals.put(step.channel(), String.valueOf(step.value())));
        for (int i = results.size(); i < steps.size(); i++) {
            Command step = steps.get(i);
            String goal = goals.get(step.channel());
            if (step.action() == Action.SET && goal != null && !goal.equalsIgnoreCase(String.valueOf(step.value()))) {
                superseded.put(i, "scene " + scene + " sets " + step.channel() + " since");
            }
        }
    }

    /** Ends the lane without waiting for the step in hand, which the hub sees through. */
    void abandon(String why) {
        if (sent != null) {
            Command step = steps.get(results.size());
            add(sent.result()
                    .toCompletableFuture()
                    .getNow(new CommandResult(
                            sent.id(),
                            display,
                            step.channel(),
                            step.action(),
                            Outcome.UNCONFIRMED,
                            null,
                            why + " while command " + sent.id() + " was under way")));
        }
        giveUp(Outcome.EXPIRED, why);
    }

    /** Ends all the steps that are left. */
    void giveUp(Outcome outcome, String why) {
        while (!isOver()) {
            add(unsent(outcome, why));
        }
    }

    SceneResult.OfDisplay result() {
        return firstFailure == null
                ? new SceneResult.OfDisplay(Outcome.DONE, "", results)
                : new SceneResult.OfDisplay(
                        firstFailure.outcome(), firstFailure.channel() + ": " + firstFailure.message(), results);
    }

    private void add(CommandResult result) {
        sent = null;
        results.add(result);
        if (firstFailure == null && result.outcome() != Outcome.DONE) {
            firstFailure = result;
        }
    }

    private CommandResult unsent(Outcome outcome, String why) {
        Command step = steps.get(results.size());
        return new CommandResult("", display, step.channel(), step.action(), outcome, null, "not sent: " + why);
    }
}
