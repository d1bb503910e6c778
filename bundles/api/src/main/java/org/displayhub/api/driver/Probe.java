package org.displayhub.api.driver;

import java.time.Duration;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.displayhub.api.Address;
import org.osgi.annotation.versioning.ProviderType;

/** What core gives {@link DiscoveringDriver#recognise}. Use it only while core is calling the driver. */
@ProviderType
public interface Probe {

    Address address();

    /** Returns how long core waits for the connection, and for a reply to a request that has no timeout of its own. */
    Duration timeout();

    /** Returns whether to look for every device on a shared line, however long that takes, and not just for one. */
    boolean wholeLine();

    /** Has each connection greeted and each request sealed, as by {@link Device#handshake} and {@link Device#seal}. */
    void logIn(Supplier<Optional<Step<Done>>> handshake, UnaryOperator<Request> seal);

    /**
     * Records a device, whatever becomes of the step. It replaces an earlier finding with the same options, so tell of
     * a device as soon as it is certain, and again when more is known. At most 1,000 are kept.
     */
    void found(Finding finding);
}
