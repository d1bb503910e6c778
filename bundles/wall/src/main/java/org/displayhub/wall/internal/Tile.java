package org.displayhub.wall.internal;

import static java.util.concurrent.CompletableFuture.completedFuture;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.displayhub.api.Action;
import org.displayhub.api.Command;
import org.displayhub.api.CommandResult;
import org.displayhub.api.Displays;
import org.displayhub.api.HubException;
import org.displayhub.api.Outcome;
import org.displayhub.api.Submission;
import org.displayhub.api.Texts;
import org.displayhub.api.wall.Walls.Result;
import org.jspecify.annotations.Nullable;

/**
 * Brings one display to its goals, a command at a time, and stops at the first that fails. Core reads back each set, but
 * settles for an acknowledgement where it cannot, and one set may reset another; so all is read once more at the end.
 */
final class Tile {
    private final Displays displays;
    private final String id;
    private final List<Goal> goals;
    private final @Nullable Duration timeout;
    private final String origin;
    private final CompletableFuture<Result> result = new CompletableFuture<>();
    private final List<Goal> taken = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private volatile boolean begun;

    Tile(Displays displays, String id, List<Goal> goals, @Nullable Duration timeout, String origin) {
        this.displays = displays;
        this.id = id;
        this.goals = goals;
        this.timeout = timeout;
        this.origin = origin;
    }

    CompletableFuture<Result> result() {
        return result;
    }

    boolean hasBegun() {
        return begun;
    }

    /** Starts the work, and returns its {@link #result}. */
    CompletableFuture<Result> run() {
        CompletableFuture<?> chain = completedFuture(id);
        for (Goal goal : goals) {
            chain = then(chain, Action.SET, goal, this::afterSet);
        }
        for (Goal goal : goals) {
            chain = goal.essential() ? then(chain, Action.GET, goal, this::afterGet) : chain;
        }
        var unused = chain.whenComplete((last, failure) -> {
            if (failure == null) {
                end(Outcome.DONE, String.join("; ", notes));
            } else {
                stop(failure.getCause() instanceof HubException gone ? "" + gone.getMessage() : failure.toString());
            }
        });
        return result;
    }

    /** Ends the work at once. A command that is queued still runs. */
    void stop(String why) {
        end(begun ? Outcome.UNCONFIRMED : Outcome.EXPIRED, why);
    }

    private CompletableFuture<?> then(
            CompletableFuture<?> chain, Action action, Goal goal, BiConsumer<Goal, CommandResult> judge) {
        Command command =
                new Command(goal.channel(), action, action == Action.SET ? goal.value() : null, false, timeout, origin);
        return chain.<Void>thenCompose(previous -> {
            if (result.isDone()) {
                return CompletableFuture.allOf();
            }
            Submission sent = displays.send(id, command);
            begun = true;
            return sent.result().thenAccept(answer -> judge.accept(goal, answer));
        });
    }

    private void afterSet(Goal goal, CommandResult answer) {
        if (answer.outcome() == Outcome.DONE) {
            taken.add(goal);
        } else if (!goal.essential()
                && List.of(Outcome.REFUSED, Outcome.UNSUPPORTED).contains(answer.outcome())) {
            notes.add(goal.channel() + " stays as it was");
        } else {
            String before = taken.stream().map(Goal::channel).collect(Collectors.joining(" and "));
            end(
                    answer.outcome(),
                    goal.channel() + ": " + answer.message() + (before.isEmpty() ? "" : "; already set: " + before));
        }
    }

    private void afterGet(Goal goal, CommandResult answer) {
        if (answer.outcome() != Outcome.DONE) {
            end(Outcome.UNCONFIRMED, goal.channel() + " was set, but cannot be read back: " + answer.message());
        } else if (!goal.value().equals(answer.value())) {
            end(
                    Outcome.UNCONFIRMED,
                    goal.channel() + " was set to " + goal.value() + ", but reads " + Texts.quote("" + answer.value()));
        }
    }

    private void end(Outcome outcome, String message) {
        result.complete(new Result(id, outcome, message));
    }
}
