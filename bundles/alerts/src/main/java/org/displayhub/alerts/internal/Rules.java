package org.displayhub.alerts.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.displayhub.api.Channels;
import org.displayhub.api.Display;
import org.displayhub.api.Status;
import org.displayhub.api.Texts;
import org.displayhub.api.Value;
import org.displayhub.api.alerts.Alert;
import org.displayhub.api.alerts.Alert.Kind;
import org.displayhub.api.alerts.Alert.Severity;
import org.displayhub.api.alerts.Alerts;

/**
 * Says what is wrong with a display. A stale value counts as a fresh one does, and a missing one neither raises nor
 * clears: so an outage, a driver swap or a restart changes no alert but that of being offline.
 */
record Rules(Alerts.Thresholds thresholds) {
    private static final Pattern LAMP = Pattern.compile("lamp(-[0-9]+)?-hours");
    private static final int MAX_FAULTS = 32;

    /** A reason for an alert. */
    record Trouble(Kind kind, String subject, Severity severity, String message) {
        boolean isToldBy(Alert alert) {
            return kind == alert.kind() && subject.equals(alert.subject()) && severity == alert.severity();
        }
    }

    /** Returns what is known to be wrong, given whether the display has been away too long. */
    List<Trouble> troubles(Display display, boolean overdue) {
        List<Trouble> troubles = new ArrayList<>();
        display.state().forEach((channel, reading) -> {
            if (reading.value() instanceof Value.Items faults && channel.equals(Channels.FAULTS.id())) {
                faults.items().stream().limit(MAX_FAULTS).forEach(fault -> fault(fault, troubles));
            } else if (reading.value() instanceof Value.Int hours && channel.equals(Channels.FILTER_HOURS.id())) {
                hours(Kind.FILTER_HOURS, channel, hours.value(), thresholds.filterHours(), troubles);
            } else if (reading.value() instanceof Value.Int hours
                    && LAMP.matcher(channel).matches()) {
                hours(Kind.LAMP_HOURS, channel, hours.value(), thresholds.lampHours(), troubles);
            }
        });
        Status status = display.status();
        // Unknown is no proof: the first contact may be under way.
        if (overdue && status.state() != Status.State.ONLINE && status.state() != Status.State.UNKNOWN) {
            troubles.add(new Trouble(Kind.OFFLINE, "", Severity.ERROR, "offline: " + status.message()));
        }
        troubles.removeIf(trouble -> !isWanted(trouble.kind(), trouble.severity()));
        return troubles;
    }

    boolean isWanted(Kind kind, Severity severity) {
        return switch (kind) {
            case FAULT ->
                thresholds.faults() == Alerts.Faults.WARNING
                        || (thresholds.faults() == Alerts.Faults.ERROR && severity == Severity.ERROR);
            case LAMP_HOURS -> thresholds.lampHours() > 0;
            case FILTER_HOURS -> thresholds.filterHours() > 0;
            case OFFLINE -> thresholds.offlineSeconds() > 0;
        };
    }

    /** Returns whether enough is known of a display to clear this alert. */
    static boolean canJudge(Alert alert, Display display) {
        return alert.kind() == Kind.OFFLINE
                ? display.status().state() == Status.State.ONLINE
                : display.state().containsKey(channel(alert));
    }

    /** Returns the channel that a fault or hours were read from. */
    static String channel(Alert alert) {
        return alert.kind() == Kind.FAULT ? Channels.FAULTS.id() : alert.subject();
    }

    private static void fault(Value fault, List<Trouble> troubles) {
        if (fault instanceof Value.Fields named) {
            String part = Texts.printable(String.valueOf(named.fields().getOrDefault("part", Value.of("other"))), 64);
            Severity severity =
                    Value.of("warning").equals(named.fields().get("severity")) ? Severity.WARNING : Severity.ERROR;
            Trouble trouble = new Trouble(Kind.FAULT, part, severity, part + " " + severity.id());
            if (!troubles.contains(trouble)) {
                troubles.add(trouble);
            }
        }
    }

    private static void hours(Kind kind, String channel, long hours, int limit, List<Trouble> troubles) {
        if (hours > limit) {
            String part = channel.replace("-hours", "").replace('-', ' ');
            troubles.add(new Trouble(
                    kind, channel, Severity.WARNING, part + " at " + hours + " h, over the limit of " + limit + " h"));
        }
    }
}
