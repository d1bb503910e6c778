package org.displayhub.alerts.internal;

import static java.util.Objects.requireNonNullElse;

import org.displayhub.api.HubException;
import org.displayhub.api.alerts.Alerts;
import org.displayhub.api.alerts.Alerts.Thresholds;
import org.jspecify.annotations.Nullable;

/** All that the user can set. */
record Settings(Thresholds thresholds, @Nullable Target target) {
    /** A lamp's life depends on its model, so no number of hours suits as a default. */
    static final Settings DEFAULT = new Settings(new Thresholds(Alerts.Faults.WARNING, 0, 0, 300), null);

    /** Returns these settings with a change, or throws a {@link HubException} that names the field. */
    Settings with(Alerts.Update update) {
        return new Settings(
                new Thresholds(
                        requireNonNullElse(update.faults(), thresholds.faults()),
                        number("lampHours", update.lampHours(), thresholds.lampHours(), Alerts.MAX_HOURS),
                        number("filterHours", update.filterHours(), thresholds.filterHours(), Alerts.MAX_HOURS),
                        number(
                                "offlineSeconds",
                                update.offlineSeconds(),
                                thresholds.offlineSeconds(),
                                Alerts.MAX_OFFLINE_SECONDS)),
                targetWith(update.webhookUrl(), update.webhookHeader()));
    }

    String url() {
        return target == null ? "" : target.url().toString();
    }

    String header() {
        return target == null ? "" : target.header();
    }

    private @Nullable Target targetWith(@Nullable String newUrl, @Nullable String newHeader) {
        String url = requireNonNullElse(newUrl, url()).strip();
        // A credential is for the receiver that it was given for.
        String header =
                requireNonNullElse(newHeader, url.equals(url()) ? header() : "").strip();
        if (url.isEmpty() && !header.isEmpty()) {
            throw HubException.invalid("webhookHeader", "needs a webhookUrl");
        }
        return url.isEmpty() ? null : Target.parse(url, header);
    }

    private static int number(String field, @Nullable Integer given, int old, int max) {
        int number = requireNonNullElse(given, old);
        if (number < 0 || number > max) {
            throw HubException.invalid(field, "must be a whole number from 0 to " + max);
        }
        return number;
    }
}
