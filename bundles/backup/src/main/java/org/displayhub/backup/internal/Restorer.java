package org.displayhub.backup.internal;

import static java.util.concurrent.CompletableFuture.completedFuture;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.stream.Collectors;
import org.displayhub.api.Channel;
import org.displayhub.api.Command;
import org.displayhub.api.HubException;
import org.displayhub.api.Texts;
import org.displayhub.api.backup.Backups.Options;
import org.displayhub.api.backup.RestoreReport;

/**
 * One restore. Any set may disturb or enable any other setting, so it goes round until it has looked at each since the
 * last change. The last round is thus the verifying read.
 */
final class Restorer {
    /** Settings that undo each other would go on for ever. One more pass follows, which only reads. */
    static final int MAX_SETTING_PASSES = 4;

    private final Visit visit;
    private final String display;
    private final BackupFile file;
    private final Options options;
    private final Map<String, Goal> goals = new LinkedHashMap<>();
    private int changes;

    Restorer(Visit visit, BackupFile file, Options options) {
        this.visit = visit;
        this.display = visit.display().id();
        this.file = file;
        this.options = options;
        file.settings().forEach(line -> goals.put(line.channel(), new Goal(line, options)));
    }

    CompletableFuture<RestoreReport> run() {
        return visit.checkPower()
                .thenRun(this::checkFit)
                .thenCompose(fits -> pass(1).exceptionally(Restorer::whyStopped))
                .thenApply(stopped -> new RestoreReport(
                        display,
                        options.dryRun(),
                        stopped,
                        goals.values().stream().map(Goal::entry).toList()));
    }

    /** What another model lacks is for the report; on the file's own model it is a mistake, and nothing is set. */
    private void checkFit() {
        Map<String, Channel> channels =
                visit.channels().stream().collect(Collectors.toMap(Channel::id, channel -> channel, (one, two) -> one));
        Mistakes mistakes = new Mistakes();
        for (BackupFile.Line line : file.settings()) {
            Channel channel = channels.get(line.channel());
            if (channel == null) {
                goal(line.channel()).unsupported("the display has no such channel");
                mistakes.add(line.number(), "there is no channel " + Texts.quote(line.channel()));
            } else if (!channel.setting()) {
                goal(line.channel()).unsupported("this channel is not a setting");
            } else if (!goal(line.channel()).fits(channel)) {
                mistakes.add(
                        line.number(),
                        channel.id() + ": " + goal(line.channel()).entry().message());
            }
        }
        if (file.origin().isSameModel(visit.origin())) {
            mistakes.throwIfAny(". Nothing was set. To set the rest all the same, delete the section 'from'.");
        }
    }

    /** Runs this pass and the later ones; yields no reason for having stopped. */
    private CompletableFuture<String> pass(int number) {
        List<Channel> due = visit.channels().stream()
                .filter(channel -> channel.setting() && goals.containsKey(channel.id()))
                .toList();
        int before = changes;
        return visit.pass(due, channel -> restore(channel, number <= MAX_SETTING_PASSES))
                .thenCompose(done -> changes == before ? completedFuture("") : pass(number + 1));
    }

    private CompletableFuture<?> restore(Channel channel, boolean maySet) {
        Goal goal = goal(channel.id());
        if (goal.seenAfter == changes || !goal.fits(channel)) {
            return completedFuture(goal);
        }
        return visit.send(Command.get(channel.id()))
                .thenCompose(read -> goal.afterRead(channel, read, maySet)
                        .map(set -> visit.send(set).thenApply(result -> goal.afterSet(channel, read, result)))
                        .orElseGet(() -> completedFuture(false)))
                .thenAccept(changed -> {
                    changes += changed ? 1 : 0;
                    goal.seenAfter = changes;
                });
    }

    private Goal goal(String channel) {
        return Objects.requireNonNull(goals.get(channel));
    }

    private static String whyStopped(Throwable failure) {
        if (failure.getCause() instanceof HubException stop) {
            return String.valueOf(stop.getMessage());
        }
        throw new CompletionException(failure);
    }
}
