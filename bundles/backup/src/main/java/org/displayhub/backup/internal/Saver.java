package org.displayhub.backup.internal;

import java.time.Instant;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.displayhub.api.Channel;
import org.displayhub.api.Command;
import org.displayhub.api.CommandResult;
import org.displayhub.api.Outcome;
import org.displayhub.api.Value;
import org.displayhub.api.backup.Backups.Backup;

/** One backup. */
final class Saver {
    private final Visit visit;
    private final Set<String> asked = new HashSet<>();
    private final Map<Channel, Value> saved = new LinkedHashMap<>();
    private final Map<String, String> unread = new LinkedHashMap<>();

    Saver(Visit visit) {
        this.visit = visit;
    }

    CompletableFuture<Backup> run() {
        return visit.checkPower()
                .thenCompose(on -> readRest())
                // Some devices answer in standby too, with values that mean nothing.
                .thenCompose(read -> visit.checkPower())
                .thenApply(stillOn -> backup());
    }

    /** Goes on until no setting is new: a driver may still be learning what the device has. */
    private CompletableFuture<?> readRest() {
        List<Channel> rest = visit.channels().stream()
                .filter(channel -> channel.setting() && !asked.contains(channel.id()))
                .toList();
        return rest.isEmpty()
                ? CompletableFuture.completedFuture(rest)
                : visit.pass(rest, this::read).thenCompose(done -> readRest());
    }

    private CompletableFuture<?> read(Channel channel) {
        asked.add(channel.id());
        return visit.send(Command.get(channel.id())).thenAccept(result -> keep(channel, result));
    }

    private void keep(Channel channel, CommandResult result) {
        Value value = result.value();
        if (result.outcome() != Outcome.DONE || value == null) {
            unread.put(channel.id(), Visit.trouble(result));
            return;
        }
        try {
            saved.put(channel, channel.type().accept(value));
        } catch (IllegalArgumentException e) {
            unread.put(channel.id(), "it reads a value that cannot be set: " + e.getMessage());
        }
    }

    private Backup backup() {
        if (saved.isEmpty()) {
            throw visit.notReady(unread.entrySet().stream()
                    .findFirst()
                    .map(first -> "gave none of its settings; " + first.getKey() + ": " + first.getValue())
                    .orElse("has no settings that can be both read and set"));
        }
        return new Backup(
                FileText.write(visit.display(), visit.origin(), Instant.now(), saved, unread), saved.size(), unread);
    }
}
