package org.displayhub.api.alerts;

import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletionStage;
import org.displayhub.api.HubException;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ProviderType;

/** The alerts that stand, and their settings. Any thread may call it; a method may wait for the disk. */
@ProviderType
public interface Alerts {
    int MAX_HOURS = 1_000_000;
    int MAX_OFFLINE_SECONDS = 30 * 24 * 3600;

    /** Returns the alerts that are raised and not yet cleared, newest first. */
    List<Alert> list();

    Thresholds thresholds();

    Webhook webhook();

    /**
     * Stores new settings, and has every display judged by them.
     *
     * @throws HubException if a field is invalid or the store fails
     */
    void configure(Update update);

    /**
     * Posts one message to the webhook, ahead of the queue and without retries.
     *
     * @throws HubException if there is no webhook
     */
    CompletionStage<Delivery> testWebhook();

    /** The least severity of a fault that raises an alert. */
    enum Faults {
        WARNING,
        ERROR,
        OFF;

        /** Returns the lower-case name used in JSON. */
        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** What raises an alert. Zero turns a number's alerts off. */
    record Thresholds(Faults faults, int lampHours, int filterHours, int offlineSeconds) {}

    /**
     * How the webhook fares.
     *
     * @param host its URL's scheme, host and port; empty if there is none
     * @param dropped the messages given up since the feature started
     * @param problem why the last delivery failed; empty if it did not
     */
    record Webhook(String host, boolean hasHeader, int waiting, long dropped, String problem) {}

    /**
     * A change of settings. Null keeps one, and an empty text removes it.
     *
     * @param webhookHeader one line, such as {@code Authorization: Bearer x}. Another URL does not inherit it
     */
    record Update(
            @Nullable Faults faults,
            @Nullable Integer lampHours,
            @Nullable Integer filterHours,
            @Nullable Integer offlineSeconds,
            @Nullable String webhookUrl,
            @Nullable String webhookHeader) {
        /** Leaves out the webhook, which may hold a secret. */
        @Override
        public String toString() {
            return "Update[faults=%s, lampHours=%s, filterHours=%s, offlineSeconds=%s]"
                    .formatted(faults, lampHours, filterHours, offlineSeconds);
        }
    }

    /** How one post to the webhook ended. */
    record Delivery(boolean delivered, String message) {}
}
