package org.displayhub.api;

import java.util.Locale;

/** What a command does to a channel. */
public enum Action {
    /** Asks the device, however fresh the known state is. */
    GET,
    /** Brings the channel to a value. On a channel that has only {@link #EXECUTE}, it means that. */
    SET,
    /** Steps up once, or as often as the command's value says. */
    INCREMENT,
    /** Steps down once, or as often as the command's value says. */
    DECREMENT,
    /** Does something once: a reset, a key press, a list edit. */
    EXECUTE;

    /** Returns the lower-case name used in JSON and events. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
