package org.displayhub.api;

/** Whether the hub can talk to a display, in openHAB's words. Standby is online. */
public record Status(State state, Detail detail, String message) {
    public static final Status UNKNOWN = new Status(State.UNKNOWN, Detail.NONE, "");
    public static final Status ONLINE = new Status(State.ONLINE, Detail.NONE, "");

    public static Status unreachable(String why) {
        return new Status(State.OFFLINE, Detail.COMMUNICATION_ERROR, why);
    }

    public static Status misconfigured(String why) {
        return new Status(State.OFFLINE, Detail.CONFIGURATION_ERROR, why);
    }

    public static Status driverMissing(String why) {
        return new Status(State.UNINITIALIZED, Detail.HANDLER_MISSING_ERROR, why);
    }

    /** The coarse status; {@code UNKNOWN} holds until first contact. */
    public enum State {
        UNKNOWN,
        ONLINE,
        OFFLINE,
        UNINITIALIZED
    }

    /** The kind of trouble; a wrong password is a {@code CONFIGURATION_ERROR}. */
    public enum Detail {
        NONE,
        COMMUNICATION_ERROR,
        CONFIGURATION_ERROR,
        HANDLER_MISSING_ERROR
    }
}
