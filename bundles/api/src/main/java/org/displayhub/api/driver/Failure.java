package org.displayhub.api.driver;

/**
 * Why a step has no result.
 *
 * @param message for people; it must hold no password or digest
 * @param partial whether the device had carried out an earlier part of the same change
 */
public record Failure(Kind kind, String message, boolean partial) {
    public Failure(Kind kind, String message) {
        this(kind, message, false);
    }

    /** Returns this failure as one that came midway, so that the outcome does not say that nothing happened. */
    public Failure midway() {
        return new Failure(kind, message, true);
    }

    /** What core makes of a failure. */
    public enum Kind {
        /** The value will not do; nothing was sent. */
        INVALID,
        /** The device lacks this. */
        UNSUPPORTED,
        /** The device said no, and asking again will not help. */
        REFUSED,
        /** The device did nothing because of its state: standby, warm-up, busy. Core may run the whole step again. */
        UNAVAILABLE,
        /** The device wants another password. */
        DENIED,
        /** The device answered, but not in a way that can be understood. It stays online. */
        GARBLED,
        /** The request went out, and no reply came. */
        SILENT,
        /** A change went out, and the driver has checked all it can: core neither reads it back nor repeats it. */
        UNCONFIRMED,
        /** There is no connection. */
        UNREACHABLE
    }
}
