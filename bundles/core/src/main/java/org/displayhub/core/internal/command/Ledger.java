package org.displayhub.core.internal.command;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.displayhub.api.Command;
import org.displayhub.api.CommandResult;
import org.displayhub.api.HubEvent;
import org.displayhub.api.Outcome;
import org.displayhub.api.Submission;
import org.displayhub.api.Texts;
import org.displayhub.api.Value;
import org.displayhub.core.internal.host.Services;
import org.jspecify.annotations.Nullable;

/** Gives commands their ids, admits those that there is room for, and remembers how the latest ended. Thread-safe. */
public final class Ledger {
    static final int REMEMBERED = 20_000;

    private final Services services;
    private final Room room;
    /** Keeps an id from before a restart from naming another command. */
    private final String prefix;

    private final Map<String, Submission> known = new HashMap<>();
    private final Deque<String> ended = new ArrayDeque<>();
    private long count;

    /** A command that has an id and awaits its outcome. */
    public record Entry(
            Submission submission,
            Command command,
            boolean raw,
            CompletableFuture<CommandResult> result,
            long openedAt,
            int places) {}

    public Ledger(Services services, Room room) {
        this.room = room;
        this.services = services;
        this.prefix = Long.toString(services.threads().wallTime().toEpochMilli(), Character.MAX_RADIX) + "-";
    }

    /** Hands a command to its queue, or ends it here if it is flawed or finds no room. */
    public Submission admit(String display, Vetted vetted, boolean raw, Consumer<Entry> queue) {
        boolean sound = vetted.flaw().isEmpty();
        boolean admitted = sound && room.take(display, vetted.places());
        Entry entry = open(display, vetted.command(), raw, admitted ? vetted.places() : 0);
        if (admitted) {
            queue.accept(entry);
        } else {
            // On the sender's thread, so that refusals pile up nowhere.
            entry.result()
                    .complete(record(
                            entry, sound ? Outcome.EXPIRED : Outcome.INVALID, null, sound ? Room.FULL : vetted.flaw()));
        }
        return entry.submission();
    }

    private synchronized Entry open(String display, Command command, boolean raw, int places) {
        CompletableFuture<CommandResult> result = new CompletableFuture<>();
        Submission submission = new Submission(prefix + ++count, display, result.minimalCompletionStage());
        known.put(submission.id(), submission);
        return new Entry(submission, command, raw, result, services.core().now(), places);
    }

    public synchronized Optional<Submission> find(String id) {
        return Optional.ofNullable(known.get(id));
    }

    /** Gives a command its outcome; call it once for each. */
    public void end(Entry entry, Outcome outcome, @Nullable Value value, String message) {
        room.free(entry.submission().display(), entry.places());
        CommandResult result = record(entry, outcome, value, message);
        services.threads().callbacks().execute(() -> entry.result().complete(result));
    }

    private CommandResult record(Entry entry, Outcome outcome, @Nullable Value value, String message) {
        Submission submission = entry.submission();
        String channel = entry.command().channel();
        CommandResult result = new CommandResult(
                submission.id(),
                submission.display(),
                Texts.printable(channel, 200),
                entry.command().action(),
                outcome,
                value,
                Texts.printable(message));
        synchronized (this) {
            ended.add(submission.id());
            if (ended.size() > REMEMBERED) {
                known.remove(ended.remove());
            }
        }
        Duration took = Duration.ofMillis(services.core().now() - entry.openedAt());
        services.events().publish(new HubEvent.CommandEnded(entry.command(), result, took));
        return result;
    }
}
