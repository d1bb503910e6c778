package org.displayhub.api.driver;

import java.util.Optional;
import org.displayhub.api.Action;
import org.displayhub.api.Channel;
import org.displayhub.api.Value;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A driver's side of one display. Methods describe a conversation as a {@link Step}, which core then carries out. Core
 * asks only for actions that the channel declares, with values that its type accepted.
 */
@ConsumerType
public interface Device {
    /** Reads a channel. Core records the result, and may repeat a read at will. */
    Step<Value> read(Channel channel);

    /**
     * Sets a channel, and yields the value that the device acknowledged. Core then reads the channel back, unless the
     * step {@linkplain DeviceContext#report reported} that value itself. Core asks again only if the device was
     * {@linkplain Failure.Kind#UNAVAILABLE unavailable} or a read showed that the set did not take.
     */
    Step<Value> write(Channel channel, Value value);

    /**
     * Takes one step up or down, or executes. Once a {@link Request#change} has gone out, core asks again only if the
     * device was {@linkplain Failure.Kind#UNAVAILABLE unavailable}.
     *
     * @param value what to execute; null for a step, or where the channel takes no value
     */
    default Step<Done> perform(Channel channel, Action action, @Nullable Value value) {
        return Step.fail(Failure.Kind.UNSUPPORTED, "the driver cannot " + action.id() + " " + channel.id());
    }

    /** Sends a request written in the protocol's own notation, and yields the reply as text. */
    default Step<Value> raw(String request) {
        return Step.fail(Failure.Kind.UNSUPPORTED, "the driver takes no raw requests");
    }

    /**
     * Learns the device's properties and channels: after first contact, after an outage, at power-on and once an hour.
     * Commands may run before it and at its pauses, so they must not depend on it.
     */
    default Step<Done> identify() {
        return Step.done();
    }

    /**
     * Returns what must be said on each new connection before the first request. A connection that had a handshake
     * serves this display alone; one without serves every display at the address.
     */
    default Optional<Step<Done>> handshake() {
        return Optional.empty();
    }

    /** Adds what depends on the connection, such as a digest, just before a request outside the handshake is sent. */
    default Request seal(Request request) {
        return request;
    }

    /**
     * Takes a datagram from the device's IP address; see {@link DeviceContext#listen}. Datagrams can be forged, so answer
     * with {@link DeviceContext#recheck}, not with a report.
     */
    default void notified(byte[] datagram) {}
}
