package org.displayhub.itests;

import java.util.List;

/** The entries of a chaos run's logs. Times are milliseconds on the simulator's clock. */
final class ChaosLog {
    private ChaosLog() {}

    /** What befalls one request. */
    enum Fault {
        NONE,
        /** It is carried out, and the connection is reset halfway through the reply. */
        RESET,
        /** The reply is slow, but in time. */
        DELAY,
        /** The reply follows bytes that are no reply, and may come in pieces. */
        JUNK,
        /** The reply comes after the hub's timeout. */
        LATE,
        /** It is carried out, but not answered. */
        LOST_REPLY,
        LOST_REQUEST,
        /** The device says "not now". */
        BUSY,
        /** The device sends a well-formed reply out of turn. */
        STRAY,
        /** It is carried out; then the device leaves the network, and returns in another state. */
        REBOOT
    }

    /**
     * A request as a device saw it.
     *
     * @param earliest the soonest that it can have come, if the simulator was kept from looking
     * @param lastReply when the device had last replied, on any connection; negative if never
     * @param overlaps whether a reply was still owed on its connection, or another connection was open
     */
    record Request(
            long at, long earliest, int connection, String text, long lastReply, boolean overlaps, Fault fault) {}

    /**
     * A device's side of its link.
     *
     * @param shared whether several displays take turns on it
     * @param malformed its complaints about the form of requests
     */
    record Line(String name, long gap, long timeout, boolean shared, List<Request> requests, List<String> malformed) {}

    /**
     * A new value in a device. A key's value is its count of presses.
     *
     * @param own whether the device made it unasked: at its start, or in a reboot
     */
    record Change(long at, String channel, String value, boolean own) {}

    /** What a user wants. The value of a step is its count. */
    record Order(String channel, String action, String value) {
        boolean isSet() {
            return action.equals("set");
        }

        boolean isGet() {
            return action.equals("get");
        }
    }

    /** One account of how a command ended. */
    record Outcome(long at, String word, String value, String message) {}

    /**
     * A command and all that the hub said of it.
     *
     * @param events from the event stream
     * @param answers from where it was sent: REST or MQTT
     * @param cutOff whether it went by MQTT, and the broker was killed before the answer
     */
    record Command(long at, Order order, boolean byMqtt, boolean cutOff, List<Outcome> events, List<Outcome> answers) {
        /** Returns the outcome, which is {@code lost} for one that the hub never took. */
        Outcome outcome() {
            return events.isEmpty() ? new Outcome(at, "lost", "", "") : events.get(0);
        }
    }

    /**
     * A display's run. The first change of each channel is its starting value.
     *
     * @param strays outcomes of commands that nobody sent
     */
    record Story(String display, List<Command> commands, List<Change> changes, List<Outcome> strays) {}
}
