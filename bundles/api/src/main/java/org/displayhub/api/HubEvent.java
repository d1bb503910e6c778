package org.displayhub.api;

import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.displayhub.api.alerts.Alert;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Something that happened. Each is also posted to Event Admin under {@code org/displayhub/<type>}, with {@link #data}
 * as its properties. Later releases may add kinds.
 */
@ProviderType
public sealed interface HubEvent {
    /** Returns the kind in one word, such as {@code state}, {@code status} or {@code inbox}. */
    String type();

    /** Returns the event as plain values, the same in Event Admin and in the HTTP event stream. */
    Map<String, Object> data();

    /** A channel's value changed, or became stale or fresh. */
    record StateChanged(String display, String channel, Reading reading) implements HubEvent {
        @Override
        public String type() {
            return "state";
        }

        @Override
        public Map<String, Object> data() {
            return ordered(
                    "display",
                    display,
                    "channel",
                    channel,
                    "value",
                    reading.value().plain(),
                    "updated",
                    reading.updated().toString(),
                    "stale",
                    reading.stale());
        }
    }

    /** A display's status changed. */
    record StatusChanged(String display, Status status) implements HubEvent {
        @Override
        public String type() {
            return "status";
        }

        @Override
        public Map<String, Object> data() {
            return ordered(
                    "display",
                    display,
                    "status",
                    status.state().name(),
                    "statusDetail",
                    status.detail().name(),
                    "statusMessage",
                    status.message());
        }
    }

    /**
     * A command ended.
     *
     * @param took from its submission to its outcome
     */
    record CommandEnded(Command command, CommandResult result, Duration took) implements HubEvent {
        @Override
        public String type() {
            return "command";
        }

        @Override
        public Map<String, Object> data() {
            Value value = result.value();
            return ordered(
                    "id",
                    result.id(),
                    "display",
                    result.display(),
                    "channel",
                    result.channel(),
                    "action",
                    result.action().id(),
                    "outcome",
                    result.outcome().id(),
                    "value",
                    value == null ? null : value.plain(),
                    "message",
                    result.message(),
                    "origin",
                    Texts.printable(command.origin(), 200));
        }
    }

    /** A display came or went, or its configuration, properties or channels changed. */
    record DisplayChanged(String display, Change change) implements HubEvent {
        @Override
        public String type() {
            return "display";
        }

        @Override
        public Map<String, Object> data() {
            return ordered("display", display, "change", change.name().toLowerCase(Locale.ROOT));
        }
    }

    /** A named token was made or revoked. */
    record TokenChanged(String name, Change change) implements HubEvent {
        @Override
        public String type() {
            return "token";
        }

        @Override
        public Map<String, Object> data() {
            return ordered("name", name, "change", change.name().toLowerCase(Locale.ROOT));
        }
    }

    /** A version of a driver began or ceased to serve. */
    record DriverChanged(String driver, String version, boolean active, String message) implements HubEvent {
        @Override
        public String type() {
            return "driver";
        }

        @Override
        public Map<String, Object> data() {
            return ordered("driver", driver, "version", version, "active", active, "message", message);
        }
    }

    /** An entry of the inbox came, changed or went. Being seen again is no change. */
    record InboxChanged(String entry, Change change) implements HubEvent {
        @Override
        public String type() {
            return "inbox";
        }

        @Override
        public Map<String, Object> data() {
            return ordered("entry", entry, "change", change.name().toLowerCase(Locale.ROOT));
        }
    }

    /** A scan began, ended or, at most once a second, got further. */
    record ScanChanged(String scan, String state, int done, int total, int found) implements HubEvent {
        @Override
        public String type() {
            return "scan";
        }

        @Override
        public Map<String, Object> data() {
            return ordered("scan", scan, "state", state, "done", done, "total", total, "found", found);
        }
    }

    /** A scene came, changed or went, or a run of it began or ended. */
    record SceneChanged(String scene, Activity change) implements HubEvent {
        @Override
        public String type() {
            return "scene";
        }

        @Override
        public Map<String, Object> data() {
            return ordered("scene", scene, "change", change.name().toLowerCase(Locale.ROOT));
        }
    }

    /** A schedule came, changed or went, or a run of it began, ended or was missed. */
    record ScheduleChanged(String schedule, Activity change) implements HubEvent {
        @Override
        public String type() {
            return "schedule";
        }

        @Override
        public Map<String, Object> data() {
            return ordered("schedule", schedule, "change", change.name().toLowerCase(Locale.ROOT));
        }
    }

    /** What happened to a scene or a schedule. */
    enum Activity {
        ADDED,
        UPDATED,
        REMOVED,
        STARTED,
        FINISHED,
        /** Of a schedule only. */
        MISSED
    }

    /** An alert was raised, or else cleared. */
    record AlertChanged(Alert alert, boolean raised) implements HubEvent {
        @Override
        public String type() {
            return "alert";
        }

        @Override
        public Map<String, Object> data() {
            return ordered(
                    "id",
                    alert.id(),
                    "display",
                    alert.display(),
                    "kind",
                    alert.kind().id(),
                    "subject",
                    alert.subject(),
                    "severity",
                    alert.severity().id(),
                    "message",
                    alert.message(),
                    "raised",
                    alert.raised().toString(),
                    "change",
                    raised ? "raised" : "cleared");
        }
    }

    /** What happened to a display, or to an entry of the inbox. */
    enum Change {
        ADDED,
        UPDATED,
        REMOVED
    }

    private static Map<String, Object> ordered(@Nullable Object... namesAndValues) {
        Map<String, Object> data = new LinkedHashMap<>();
        for (int i = 0; i < namesAndValues.length; i += 2) {
            Object value = namesAndValues[i + 1];
            if (value != null) {
                data.put(String.valueOf(namesAndValues[i]), value);
            }
        }
        return Collections.unmodifiableMap(data);
    }
}
