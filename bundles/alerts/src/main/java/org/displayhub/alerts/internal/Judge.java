package org.displayhub.alerts.internal;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.UUID;
import java.util.function.Predicate;
import org.displayhub.api.Display;
import org.displayhub.api.HubEvent.AlertChanged;
import org.displayhub.api.Status;
import org.displayhub.api.Texts;
import org.displayhub.api.alerts.Alert;

/**
 * Turns what the {@link Rules} find into alerts to raise and to clear, and keeps the times that this takes. Those are
 * milliseconds on a steady clock, so that setting the date raises nothing. Not thread-safe.
 */
final class Judge {
    /** After a start, so long may a display from a file take to appear, and a driver to declare a channel. */
    static final long GRACE_MS = 600_000;

    private static final int MAX_MESSAGE = 256;

    private final Map<String, Long> awaySince = new HashMap<>();
    /** By display: since when it, or the channel of one of its alerts, is missing. */
    private final Map<String, Long> missingSince = new HashMap<>();

    private final Map<String, Long> deadlines = new HashMap<>();

    /** Notes that a display was online or removed, if only between two looks at it. */
    void restart(String id) {
        awaySince.remove(id);
    }

    /** Returns the changes for one display, those that clear first. */
    List<AlertChanged> present(
            Display display, Predicate<String> hasChannel, List<Alert> open, Rules rules, long now, Instant date) {
        String id = display.id();
        deadlines.remove(id);
        boolean online = display.status().state() == Status.State.ONLINE;
        long patience = 1000L * rules.thresholds().offlineSeconds();
        boolean overdue = lasted(awaySince, id, !online && patience > 0, patience, now);
        List<Rules.Trouble> troubles = rules.troubles(display, overdue);

        // Another model or driver may lack the channel, whose value would then never clear the alert.
        List<Alert> orphans = open.stream()
                .filter(alert -> online && !Rules.canJudge(alert, display) && !hasChannel.test(Rules.channel(alert)))
                .toList();
        boolean abandoned = lasted(missingSince, id, !orphans.isEmpty(), GRACE_MS, now);

        List<AlertChanged> changes = new ArrayList<>();
        for (Alert alert : open) {
            boolean over =
                    Rules.canJudge(alert, display) && troubles.stream().noneMatch(trouble -> trouble.isToldBy(alert));
            if (over || !rules.isWanted(alert.kind(), alert.severity()) || (abandoned && orphans.contains(alert))) {
                changes.add(new AlertChanged(alert, false));
            }
        }
        troubles.stream()
                .filter(trouble -> open.stream().noneMatch(trouble::isToldBy))
                .forEach(trouble -> changes.add(new AlertChanged(raise(id, trouble, date), true)));
        return changes;
    }

    /** Returns the changes for a display that is not there: it was removed, or may be yet to come. */
    List<AlertChanged> absent(String id, boolean removed, List<Alert> open, long now) {
        deadlines.remove(id);
        awaySince.remove(id);
        boolean awaited = !removed && !open.isEmpty();
        if (!lasted(missingSince, id, awaited, GRACE_MS, now) && awaited) {
            return List.of();
        }
        missingSince.remove(id);
        return open.stream().map(alert -> new AlertChanged(alert, false)).toList();
    }

    /** Returns the displays that time alone may have changed. */
    List<String> due(long now) {
        return deadlines.entrySet().stream()
                .filter(deadline -> deadline.getValue() <= now)
                .map(Map.Entry::getKey)
                .toList();
    }

    OptionalLong nextDeadline() {
        return deadlines.values().stream().mapToLong(Long::longValue).min();
    }

    /** Returns whether a condition has held for so long, and otherwise notes when it will have. */
    private boolean lasted(Map<String, Long> since, String id, boolean holds, long millis, long now) {
        if (!holds) {
            since.remove(id);
            return false;
        }
        long end = since.computeIfAbsent(id, first -> now) + millis;
        if (now < end) {
            deadlines.merge(id, end, Math::min);
        }
        return now >= end;
    }

    private static Alert raise(String display, Rules.Trouble trouble, Instant date) {
        return new Alert(
                UUID.randomUUID().toString(),
                display,
                trouble.kind(),
                trouble.subject(),
                trouble.severity(),
                Texts.printable(trouble.message(), MAX_MESSAGE),
                date);
    }
}
