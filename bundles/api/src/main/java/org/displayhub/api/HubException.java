package org.displayhub.api;

/** A request that the hub did not take; nothing changed. The message is fit to show, and holds no secret. */
public final class HubException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final Reason reason;
    private final String field;

    public HubException(Reason reason, String message) {
        this(reason, "", message);
    }

    private HubException(Reason reason, String field, String message) {
        super(message);
        this.reason = reason;
        this.field = field;
    }

    /** Returns a complaint about one field, such as {@code address} or {@code options.setId}. */
    public static HubException invalid(String field, String problem) {
        return new HubException(Reason.INVALID, field, field + ": " + problem);
    }

    public Reason reason() {
        return reason;
    }

    /** Returns the field at fault, or an empty string. */
    public String field() {
        return field;
    }

    /** Why a request was not taken. */
    public enum Reason {
        INVALID,
        NOT_FOUND,
        /** The display belongs to a configuration file, or is not in a state for this. */
        CONFLICT,
        /** The store cannot be used, or the hub is stopping. */
        UNAVAILABLE
    }
}
