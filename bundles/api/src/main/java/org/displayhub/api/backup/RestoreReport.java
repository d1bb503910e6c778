package org.displayhub.api.backup;

import java.util.List;
import java.util.Locale;
import org.displayhub.api.Value;
import org.jspecify.annotations.Nullable;

/**
 * What a {@linkplain Backups#restore restore} did.
 *
 * @param stopped why it was cut short; empty if it ran to its end
 * @param settings every setting of the file, in the file's order
 */
public record RestoreReport(String display, boolean dryRun, String stopped, List<Entry> settings) {
    public RestoreReport {
        settings = List.copyOf(settings);
    }

    /** Returns whether the display now has every setting of the file or, in a dry run, nothing speaks against that. */
    public boolean complete() {
        return stopped.isEmpty()
                && settings.stream().allMatch(entry -> entry.result().isGood());
    }

    public long count(Result result) {
        return settings.stream().filter(entry -> entry.result() == result).count();
    }

    /**
     * One setting.
     *
     * @param line where the file gives it, from 1
     * @param before what the display read before it was set, if it could be read
     * @param message why, in words for people; may be empty where the result is good
     */
    public record Entry(
            String channel,
            int line,
            Result result,
            Value wanted,
            @Nullable Value before,
            String message) {}

    /** What became of a setting. */
    public enum Result {
        SET,
        /** It differs, and this is a dry run. */
        WOULD_SET,
        /** It had the value already. */
        UNCHANGED,
        /** It differs, and is destructive. */
        NEEDS_CONFIRM,
        /** The display has no such setting, or no such value for it. */
        UNSUPPORTED,
        /** The display did not take the value, or did not keep it. */
        FAILED,
        /** The restore stopped before it. */
        NOT_REACHED;

        public boolean isGood() {
            return this == SET || this == WOULD_SET || this == UNCHANGED;
        }

        /** Returns the kebab-case name used in JSON. */
        public String id() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }
}
