package org.displayhub.api.alerts;

import java.time.Instant;
import java.util.Locale;

/**
 * One spell of trouble. It does not change between being raised and being cleared.
 *
 * @param id new each time that an alert is raised
 * @param subject the faulty part, or the channel of the hours; empty when offline
 */
public record Alert(
        String id, String display, Kind kind, String subject, Severity severity, String message, Instant raised) {

    /** What is the matter. */
    public enum Kind {
        FAULT,
        LAMP_HOURS,
        FILTER_HOURS,
        OFFLINE;

        /** Returns the kebab-case name used in JSON and events. */
        public String id() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    /** A fault's is the device's own; hours are a warning, and being offline is an error. */
    public enum Severity {
        WARNING,
        ERROR;

        /** Returns the lower-case name used in JSON and events. */
        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
