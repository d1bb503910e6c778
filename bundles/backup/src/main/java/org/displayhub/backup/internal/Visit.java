package org.displayhub.backup.internal;

import static java.util.concurrent.CompletableFuture.completedFuture;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Function;
import org.displayhub.api.Action;
import org.displayhub.api.Channel;
import org.displayhub.api.Channels;
import org.displayhub.api.Command;
import org.displayhub.api.CommandResult;
import org.displayhub.api.Display;
import org.displayhub.api.Displays;
import org.displayhub.api.HubException;
import org.displayhub.api.Outcome;
import org.displayhub.api.Power;
import org.displayhub.api.Status;
import org.displayhub.api.backup.Backups.Progress;
import org.jspecify.annotations.Nullable;

/**
 * One task's dealings with its display: a command at a time, for as long as the display is on. What ends the visit fails
 * its futures with a {@link HubException}. Their callbacks run on the service's thread.
 */
final class Visit {
    private static final Duration FIRST_ANSWER = Duration.ofSeconds(10);

    private final Displays displays;
    private final String id;
    private final String asker;
    private final Executor thread;
    private volatile Progress progress = new Progress(0, 0, 0, "");
    private CompletableFuture<CommandResult> awaited = new CompletableFuture<>();
    private @Nullable HubException stopped;

    Visit(Displays displays, String id, String asker, Executor thread) {
        this.displays = displays;
        this.id = id;
        this.asker = asker;
        this.thread = thread;
    }

    Display display() {
        return displays.find(id)
                .orElseThrow(() -> new HubException(HubException.Reason.NOT_FOUND, id + " was removed"));
    }

    Origin origin() {
        return Origin.of(display(), displays.drivers());
    }

    List<Channel> channels() {
        return displays.channels(id);
    }

    Progress progress() {
        return progress;
    }

    /** Makes sure that the display answers and is on. The known power state may be seconds old, so it is asked. */
    CompletableFuture<?> checkPower() {
        requireOnline();
        boolean hasPower = channels().stream()
                .anyMatch(channel -> channel.id().equals(Channels.POWER.id()) && channel.can(Action.GET));
        return hasPower ? send(Command.get(Channels.POWER.id()).within(FIRST_ANSWER)) : completedFuture(id);
    }

    /** Does something for each of these channels in turn. */
    CompletableFuture<?> pass(List<Channel> channels, Function<Channel, CompletableFuture<?>> work) {
        int pass = progress.pass() + 1;
        CompletableFuture<?> chain = completedFuture(id);
        for (int i = 0; i < channels.size(); i++) {
            Channel channel = channels.get(i);
            Progress here = new Progress(pass, i + 1, channels.size(), channel.id());
            chain = chain.thenCompose(previous -> {
                progress = here;
                return work.apply(channel);
            });
        }
        return chain;
    }

    synchronized CompletableFuture<CommandResult> send(Command command) {
        if (stopped != null) {
            throw stopped;
        }
        // A copy of our own, which stop() may fail.
        awaited = displays.send(id, command.by(asker))
                .result()
                .toCompletableFuture()
                .copy();
        return awaited.whenCompleteAsync((result, failure) -> {}, thread).thenApply(this::checked);
    }

    synchronized void stop(String why) {
        stopped = new HubException(HubException.Reason.UNAVAILABLE, why);
        awaited.completeExceptionally(stopped);
    }

    synchronized boolean isStopped() {
        return stopped != null;
    }

    /** Says why a command was not done. */
    static String trouble(CommandResult result) {
        return result.outcome().id() + ": " + result.message();
    }

    /** Tells trouble with the whole display from trouble with one setting. */
    private CommandResult checked(CommandResult result) {
        if (result.outcome() != Outcome.DONE) {
            requireOnline();
        }
        Optional<Power> power = display().value(Channels.POWER.id()).flatMap(Power::of);
        if (power.isPresent() && power.get().destination() == Power.OFF) {
            throw notReady((power.get() == Power.OFF ? "is in standby" : "is cooling down") + "; switch it on first");
        } else if (result.outcome() == Outcome.DENIED
                || (result.outcome() == Outcome.EXPIRED && result.action() == Action.GET)) {
            throw notReady("cannot be read: " + result.message());
        }
        return result;
    }

    private void requireOnline() {
        Status status = display().status();
        String condition = switch (status.detail()) {
            case COMMUNICATION_ERROR -> "is unreachable";
            case CONFIGURATION_ERROR -> "is misconfigured";
            case HANDLER_MISSING_ERROR -> "has no driver";
            case NONE -> "";
        };
        if (!condition.isEmpty()) {
            throw notReady(condition + ": " + status.message());
        }
    }

    HubException notReady(String condition) {
        return new HubException(HubException.Reason.CONFLICT, id + " " + condition);
    }
}
