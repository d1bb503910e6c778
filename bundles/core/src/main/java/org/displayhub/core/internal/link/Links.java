package org.displayhub.core.internal.link;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.displayhub.api.Address;
import org.displayhub.core.internal.loop.Loop;

/** The links in use, by endpoint. */
public final class Links {
    private final Loop loop;
    private final Map<String, Link> links = new HashMap<>();

    public Links(Loop loop) {
        this.loop = loop;
    }

    public Guest.Stay admit(Address address, Guest guest) {
        return at(address).admit(address, guest);
    }

    /** Names a display at this endpoint that has another driver or other line settings. */
    public Optional<String> strangerTo(String driver, Address address) {
        return Optional.ofNullable(links.get(address.endpoint())).flatMap(link -> link.strangerTo(driver, address));
    }

    private Link at(Address address) {
        return links.computeIfAbsent(
                address.endpoint(),
                endpoint -> new Link(endpoint, loop, empty -> links.remove(empty.endpoint(), empty)));
    }

    Link join(Address address, Unit unit) {
        Link link = at(address);
        link.join(unit);
        return link;
    }
}
