package org.displayhub.discovery.internal;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.displayhub.api.Address;
import org.displayhub.api.Value;
import org.displayhub.api.discovery.InboxEntry.Offer;

/**
 * Where an offer reaches its device.
 *
 * @param numbers the options that pick one device of a line, such as a set ID
 */
record Spot(String endpoint, Map<String, String> numbers) {
    /** Stands in for the port of a driver that is away. */
    static final int NO_PORT = 1;

    static Spot of(Offer offer) {
        return new Spot(parse(offer.address(), NO_PORT).map(Address::endpoint).orElse(offer.address()), numbers(offer));
    }

    static Map<String, String> numbers(Offer offer) {
        Map<String, String> numbers = new TreeMap<>();
        offer.options().forEach((name, value) -> {
            if (value instanceof Value.Int) {
                numbers.put(name, value.toString());
            }
        });
        return numbers;
    }

    static Optional<Address> parse(String address, int defaultPort) {
        try {
            return Optional.of(Address.parse(address, defaultPort, Address.Line.of(9600)));
        } catch (IllegalArgumentException malformed) {
            return Optional.empty();
        }
    }

    static Optional<Address.Tcp> server(Address address) {
        if (address instanceof Address.Rfc2217 remote) {
            return Optional.of(remote.server());
        }
        return address instanceof Address.Tcp tcp ? Optional.of(tcp) : Optional.empty();
    }
}
