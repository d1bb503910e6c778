package org.displayhub.api.driver;

import java.util.Map;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A driver whose devices discovery can find. Core calls these methods on the driver's thread, with no display. An
 * exception from one fails that call alone.
 *
 * <pre>{@code
 * public Step<Done> recognise(Probe probe) {
 *     return Step.ask(Request.query(ascii("PWR?\r"), LINES).expecting(Acme::isPowerReply))
 *             .accept(reply -> probe.found(Finding.DEVICE));
 * }
 * }</pre>
 */
@ConsumerType
public interface DiscoveringDriver extends DisplayDriver {

    /**
     * Asks whatever is at an address whether it speaks this protocol, and tells the probe of each device that does. A
     * failed step is no error: most addresses hold nothing.
     *
     * <p>Anything may be listening, so send only what is harmless to devices of other protocols too, and believe only
     * a reply that an echo, a banner or an error page cannot imitate. Core refuses a {@link Request#change} and
     * Wake-on-LAN. There is no password, and a handshake only by {@link Probe#logIn}. Where nothing answers, the step
     * should end within twice the probe's timeout, unless it is to search a {@linkplain Probe#wholeLine whole line}.
     */
    Step<Done> recognise(Probe probe);

    /**
     * Names the model for a device with these properties, which another driver or a beacon may have supplied. This is
     * how a protocol with no model query gets the right one.
     */
    default Optional<String> modelOf(Map<String, String> properties) {
        return Optional.empty();
    }

    /** Describes the protocol's datagrams, if its devices can be called or announce themselves. */
    default Optional<Search> search() {
        return Optional.empty();
    }

    /**
     * Reads a datagram that came to the {@linkplain Search#port search port}. If a device announces itself by it,
     * returns the properties that it claims, which may be none. Datagrams can be forged: the sender is then probed.
     */
    default Optional<Map<String, String>> announced(byte[] datagram) {
        return Optional.empty();
    }
}
