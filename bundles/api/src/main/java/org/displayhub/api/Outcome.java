package org.displayhub.api;

import java.util.Locale;

/** How a command ended. Every command ends in exactly one of these, by its deadline. */
public enum Outcome {
    /** The device did it; where it can be asked, it was. */
    DONE,
    /** A bad value, or no confirmation: nothing was sent. */
    INVALID,
    /** This display has no such channel or action. */
    UNSUPPORTED,
    /** The device said no. */
    REFUSED,
    /** The device wants another password. */
    DENIED,
    /** A newer set of the same channel took its place. */
    SUPERSEDED,
    /** It was not delivered. */
    EXPIRED,
    /** It was sent, and its effect is unknown. */
    UNCONFIRMED;

    /** Returns the lower-case name used in JSON and events. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
