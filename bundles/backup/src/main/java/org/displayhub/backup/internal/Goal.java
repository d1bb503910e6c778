package org.displayhub.backup.internal;

import java.util.Optional;
import org.displayhub.api.Action;
import org.displayhub.api.Channel;
import org.displayhub.api.Command;
import org.displayhub.api.CommandResult;
import org.displayhub.api.Outcome;
import org.displayhub.api.Texts;
import org.displayhub.api.Value;
import org.displayhub.api.ValueType;
import org.displayhub.api.backup.Backups.Options;
import org.displayhub.api.backup.RestoreReport;
import org.displayhub.api.backup.RestoreReport.Result;
import org.jspecify.annotations.Nullable;

/** One setting of a file on its way to the display: whether to set it, and what became of it. */
final class Goal {
    /** How many changes the restore had made when it last looked at this setting. */
    int seenAfter = -1;

    private final BackupFile.Line line;
    private final Options options;
    private Value wanted;
    private @Nullable Value before;
    /** The value in the device's own spelling, once the device has taken it. */
    private @Nullable Value taken;

    private boolean sent;
    private boolean superseded;
    private Result result = Result.NOT_REACHED;
    private String message = "";

    Goal(BackupFile.Line line, Options options) {
        this.line = line;
        this.options = options;
        this.wanted = line.value();
    }

    RestoreReport.Entry entry() {
        return new RestoreReport.Entry(line.channel(), line.number(), result, wanted, before, message);
    }

    void unsupported(String why) {
        become(Result.UNSUPPORTED, why);
    }

    /** Returns whether the channel takes the file's value. */
    boolean fits(Channel channel) {
        try {
            wanted = channel.type().accept(line.value());
            return true;
        } catch (IllegalArgumentException e) {
            unsupported(String.valueOf(e.getMessage()));
            return false;
        }
    }

    /** Judges a read, and returns the set that it calls for. */
    Optional<Command> afterRead(Channel channel, CommandResult read, boolean maySet) {
        Value now = read.outcome() == Outcome.DONE ? read.value() : null;
        boolean destructive = isDestructive(channel);
        before = sent ? before : now;
        if (now != null && (matches(now) || now.equals(taken))) {
            become(sent ? Result.SET : Result.UNCHANGED, "");
        } else if (read.outcome() == Outcome.UNSUPPORTED) {
            unsupported(read.message());
        } else if (now == null && result == Result.SET) {
            become(Result.SET, "it was taken, but cannot be read back: " + read.message());
        } else if (destructive && !options.confirm()) {
            become(Result.NEEDS_CONFIRM, "it is destructive, and is set only with confirm");
        } else if (options.dryRun()) {
            become(Result.WOULD_SET, now == null ? "it cannot be read now: " + read.message() : "");
        } else if (maySet && !superseded && !(destructive && sent)) {
            sent = true;
            // This stands if the restore is stopped before the answer.
            become(Result.FAILED, "the restore stopped while this was being set");
            return Optional.of(new Command(channel.id(), Action.SET, wanted, destructive, null, ""));
        } else if (result != Result.FAILED) {
            become(Result.FAILED, now == null ? Visit.trouble(read) : "another setting changes it: " + reads(now));
        }
        return Optional.empty();
    }

    /** Judges a set, and returns whether it may have changed the display. */
    boolean afterSet(Channel channel, CommandResult read, CommandResult set) {
        Value now = set.value();
        // Whoever set this channel meanwhile knows better than the file.
        superseded = set.outcome() == Outcome.SUPERSEDED;
        if (set.outcome() == Outcome.UNSUPPORTED || set.outcome() == Outcome.INVALID) {
            unsupported(set.message());
        } else if (set.outcome() != Outcome.DONE) {
            become(Result.FAILED, Visit.trouble(set));
        } else if (now == null || matches(now) || hasSpellings(channel.type())) {
            taken = now;
            become(Result.SET, set.message());
        } else {
            become(Result.FAILED, reads(now) + (set.message().isEmpty() ? "" : ": " + set.message()));
        }
        return now == null
                ? set.outcome() == Outcome.DONE || set.outcome() == Outcome.UNCONFIRMED
                : !now.equals(read.value());
    }

    /** A record in the file may name only some of the fields. */
    private boolean matches(Value value) {
        return (value instanceof Value.Fields all && wanted instanceof Value.Fields some)
                ? all.fields().entrySet().containsAll(some.fields().entrySet())
                : value.equals(wanted);
    }

    /** A driver may take 7:00 and give 07:00, while a level that ends elsewhere has met a limit. */
    private static boolean hasSpellings(ValueType type) {
        return type instanceof ValueType.Text
                || type instanceof ValueType.Fields
                || type instanceof ValueType.Items
                || (type instanceof ValueType.Choice choice && choice.open());
    }

    private boolean isDestructive(Channel channel) {
        return channel.destructive()
                || (channel.type() instanceof ValueType.Choice choice
                        && choice.find(wanted.toString())
                                .filter(ValueType.Option::destructive)
                                .isPresent());
    }

    private static String reads(Value value) {
        return "it reads " + Texts.quote(value.toString());
    }

    private void become(Result newResult, String why) {
        result = newResult;
        message = why;
    }
}
