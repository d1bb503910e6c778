package org.displayhub.api.discovery;

import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.displayhub.api.Value;

/**
 * One physical device.
 *
 * @param id made from its address, so that an approval never reaches another address than the one the user saw
 * @param host its IP address, or that of its serial server; empty on a serial port
 * @param line whether it was found on a serial line, which others may share
 * @param offers the ways to control it: at least one, and the proposed one first
 * @param properties as in {@link org.displayhub.api.Display#properties}. They are the device's word, and can be forged
 * @param movedDisplay the offline display whose MAC address or serial number it has; else empty
 */
public record InboxEntry(
        String id,
        String host,
        boolean line,
        List<Offer> offers,
        Map<String, String> properties,
        boolean ignored,
        String movedDisplay,
        Instant firstSeen,
        Instant lastSeen) {

    public InboxEntry {
        if (offers.isEmpty()) {
            throw new IllegalArgumentException("an entry needs an offer");
        }
        offers = List.copyOf(offers);
        properties = Collections.unmodifiableMap(new TreeMap<>(properties));
    }

    public Offer proposed() {
        return offers.get(0);
    }

    public List<Offer> alternatives() {
        return offers.subList(1, offers.size());
    }

    /**
     * A driver that the device answered, with the fields of a display for it.
     *
     * @param model empty where it is not known, or the driver detects it
     */
    public record Offer(
            String driver, String address, String model, Map<String, Value> options, boolean needsPassword) {
        public Offer {
            options = Collections.unmodifiableMap(new TreeMap<>(options));
        }
    }
}
