package org.displayhub.fleet.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.displayhub.api.Address;
import org.displayhub.api.DisplayConfig;
import org.displayhub.api.Setting;
import org.displayhub.api.Value;

/** Gives each row its id. A row without one is known by its device, so importing it again adds nothing. */
final class Ids {
    /** The option that tells apart the displays at one address. */
    private static final String SET_ID = "setId";

    private static final int MAX_LENGTH = 64;
    private static final int HASH_LENGTH = 8;
    /** Stands for the driver's own port. */
    private static final int USUAL_PORT = 1;

    private final Catalog catalog;
    private final Findings findings;
    private final Set<String> taken = new HashSet<>();
    private final Map<Device, List<String>> unnamedByDevice;
    private final Map<String, Integer> rowsById = new HashMap<>();
    private final Map<Device, Integer> rowsByDevice = new HashMap<>();

    private record Device(String driver, String place, String setId) {}

    Ids(Collection<DisplayConfig> existing, List<Entry> entries, Catalog catalog, Findings findings) {
        this.catalog = catalog;
        this.findings = findings;
        entries.forEach(entry -> taken.add(entry.given().id()));
        unnamedByDevice = existing.stream()
                .filter(display -> !taken.contains(display.id()))
                .collect(Collectors.groupingBy(
                        this::device, Collectors.mapping(DisplayConfig::id, Collectors.toList())));
        existing.forEach(display -> taken.add(display.id()));
    }

    String of(Entry entry) {
        String id = entry.given().id();
        if (id.isEmpty()) {
            return derive(entry);
        }
        Integer earlier = rowsById.putIfAbsent(id, entry.row());
        if (earlier != null) {
            findings.mistake(entry.row(), "id", "is also the id of row " + earlier);
        }
        return id;
    }

    private String derive(Entry entry) {
        Device device = device(entry.given());
        Integer earlier = rowsByDevice.putIfAbsent(device, entry.row());
        List<String> known = unnamedByDevice.getOrDefault(device, List.of());
        if (earlier != null && !device.place().isEmpty()) {
            findings.mistake(entry.row(), "address", "is the device of row " + earlier + "; remove one, or give ids");
        } else if (known.size() > 1) {
            findings.mistake(entry.row(), "id", "is needed, as " + known.size() + " displays have this address");
        }
        return known.isEmpty() ? invent(device) : known.get(0);
    }

    private String invent(Device device) {
        String name = String.join(" ", device.driver(), device.place(), device.setId());
        String plain = name.replace("tcp://", "")
                .replaceAll("[^A-Za-z0-9_]+", " ")
                .strip()
                .replace(' ', '-');
        String id = plain;
        for (int attempt = 0; id.isEmpty() || id.length() > MAX_LENGTH || !taken.add(id); attempt++) {
            String hash =
                    UUID.nameUUIDFromBytes((name + attempt).getBytes(UTF_8)).toString();
            id = plain.substring(0, Math.min(plain.length(), MAX_LENGTH - HASH_LENGTH - 1)) + "-"
                    + hash.substring(0, HASH_LENGTH);
        }
        return id;
    }

    private Device device(DisplayConfig display) {
        Value setId = display.options()
                .getOrDefault(
                        SET_ID,
                        catalog.setting(display.driver(), SET_ID)
                                .map(Setting::defaultValue)
                                .orElse(Value.of("")));
        return new Device(
                display.driver(), place(display.address()), setId.toString().replaceFirst("^0+(?=\\d)", ""));
    }

    /** Returns an address without its spelling, or nothing for one that is malformed. */
    private static String place(String address) {
        try {
            return Address.parse(address, USUAL_PORT, Address.Line.of(9600))
                    .endpoint()
                    .replaceFirst(":" + USUAL_PORT + "$", "");
        } catch (IllegalArgumentException reportedByTheHub) {
            return "";
        }
    }
}
