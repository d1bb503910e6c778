package org.displayhub.core.internal.link;

import java.util.HashMap;
import java.util.Map;
import org.displayhub.api.Address;
import org.displayhub.core.internal.loop.Loop;

/** The links in use, by endpoint. */
public final class Links {
    private final Loop loop;
    private final Map<String, Link> links = new HashMap<>();

    public Links(Loop loop) {
        this.loop = loop;
    }

    Link join(Address address, Unit unit) {
        Link link = links.computeIfAbsent(
                address.endpoint(),
                endpoint -> new Link(endpoint, loop, empty -> links.remove(empty.endpoint(), empty)));
        link.join(unit);
        return link;
    }
}
