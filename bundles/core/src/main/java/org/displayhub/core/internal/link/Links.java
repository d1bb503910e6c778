package org.displayhub.core.internal.link;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.displayhub.api.Address;
import org.displayhub.core.internal.loop.Loop;

/** The links in use, by endpoint. */
public final class Links {
    /** How many displays may have their first poll at once; the rest follow a millisecond apart. */
    private static final int FIRST_POLLS_AT_ONCE = 250;

    private final Loop loop;
    private final Map<String, Link> links = new HashMap<>();
    private long firstPollAt = Loop.LONG_AGO;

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

    /** Returns when one more display may begin its polls, so that a boot floods neither the hub nor the network. */
    long bookFirstPoll() {
        firstPollAt = Math.max(firstPollAt + 1, loop.now() - FIRST_POLLS_AT_ONCE + 1);
        return firstPollAt;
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
