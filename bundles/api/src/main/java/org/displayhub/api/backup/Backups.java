package org.displayhub.api.backup;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.CompletionStage;
import org.displayhub.api.Channel;
import org.displayhub.api.Command;
import org.displayhub.api.HubException;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Saves a display's {@linkplain Channel#setting settings} and restores them, as an OSGi service. Any thread may call
 * it, and no method waits for a device. A task sends one command at a time, so the display stays usable, and a display
 * has one task at a time. The {@code origin} is that of {@linkplain Command each command}.
 */
@ProviderType
public interface Backups {
    int MAX_FILE_BYTES = 1024 * 1024;

    /**
     * Reads every setting. The task fails if the display is not on, or ceases to be, or if it is cancelled.
     *
     * @throws HubException if there is no such display, or it has a task already
     */
    Task<Backup> backup(String id, String origin);

    /**
     * Brings a display to the settings in a file. The task fails, with nothing set, if the display is not on, or if the
     * file is of the same model and does not fit it. From then on it yields a report, even if it is cut short.
     *
     * @param file a {@link Backup#text} in UTF-8, or in UTF-16 with a byte-order mark
     * @throws HubException if the file is malformed, there is no such display, or it has a task already
     */
    Task<RestoreReport> restore(String id, byte[] file, Options options, String origin);

    /**
     * How to restore.
     *
     * @param dryRun whether to read and compare only
     * @param confirm whether the user agreed to destructive settings
     */
    record Options(boolean dryRun, boolean confirm) {
        public static final Options DEFAULT = new Options(false, false);
    }

    /**
     * A display's settings.
     *
     * @param text the file, in YAML
     * @param saved how many settings it holds
     * @param unread why each of the others is missing, by channel id
     */
    record Backup(String text, int saved, Map<String, String> unread) {
        public Backup {
            unread = Collections.unmodifiableMap(new LinkedHashMap<>(unread));
        }
    }

    /** A backup or a restore under way. */
    @ProviderType
    interface Task<T> {
        /** Completes once; a failure is a {@link HubException}. Hand long work to an executor of your own. */
        CompletionStage<T> result();

        Progress progress();

        /** Sends nothing more, and ends the task. The one command that is queued still runs. */
        void cancel();
    }

    /**
     * How far a task is.
     *
     * @param pass counts the rounds through the settings, from 1; 0 until the display has answered
     * @param channel the setting in hand, which is number {@code position} of this pass's {@code total}
     */
    record Progress(int pass, int position, int total, String channel) {}
}
