package org.displayhub.api.history;

import java.time.Instant;
import java.util.List;
import java.util.Locale;
import org.displayhub.api.Action;
import org.displayhub.api.HubException;
import org.displayhub.api.Outcome;
import org.displayhub.api.Status;
import org.displayhub.api.Value;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ProviderType;

/** Who commanded what, and how the displays' status changed. Any thread may call it; it waits for the disk. */
@ProviderType
public interface History {
    int MAX_LIMIT = 1000;

    /**
     * Returns the entries that fit, newest first. Those of a removed display stay.
     *
     * @throws HubException if the store fails
     */
    List<Entry> find(Query query);

    /**
     * Which entries are wanted; null means any.
     *
     * @param before an entry's id, which gives the page after it
     * @param limit from 1 to {@link #MAX_LIMIT}
     */
    record Query(
            @Nullable String display,
            @Nullable Kind kind,
            @Nullable String origin,
            @Nullable Outcome outcome,
            @Nullable Long before,
            int limit) {
        public Query {
            if (limit < 1 || limit > MAX_LIMIT) {
                throw HubException.invalid("limit", "must be a whole number from 1 to " + MAX_LIMIT);
            }
        }

        public static Query latest(int limit) {
            return new Query(null, null, null, null, null, limit);
        }
    }

    /** A fact as stored. Ids rise, whatever the clock does, and none is used twice. */
    record Entry(long id, Fact fact) {}

    /** The kinds of {@link Fact}. */
    enum Kind {
        COMMAND,
        STATUS,
        GAP;

        /** Returns the lower-case name used in JSON. */
        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** Something worth remembering. Later releases may add kinds. */
    @ProviderType
    sealed interface Fact {
        Kind kind();

        Instant time();

        String display();
    }

    /**
     * A command ended.
     *
     * @param command its id
     * @param value what was asked for
     * @param withheld whether the value and the message were left out, since they may hold a secret
     */
    record Commanded(
            Instant time,
            String display,
            String command,
            String origin,
            String channel,
            Action action,
            @Nullable Value value,
            boolean withheld,
            Outcome outcome,
            String message)
            implements Fact {
        @Override
        public Kind kind() {
            return Kind.COMMAND;
        }
    }

    /** A display took this status. */
    record Became(Instant time, String display, Status status) implements Fact {
        @Override
        public Kind kind() {
            return Kind.STATUS;
        }
    }

    /** So many facts are missing here. */
    record Gap(Instant time, long lost) implements Fact {
        @Override
        public Kind kind() {
            return Kind.GAP;
        }

        @Override
        public String display() {
            return "";
        }

        public String message() {
            return lost + " entries are missing: the store did not keep up";
        }
    }
}
