package org.displayhub.discovery.internal;

import java.net.Inet4Address;
import java.net.InetAddress;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.displayhub.api.HubException;
import org.displayhub.api.Texts;
import org.displayhub.api.driver.DriverSpec;

/**
 * The configuration {@value #PID}; docs/discovery.md describes each key.
 *
 * @param searchTime zero for as long as the protocols ask
 * @param expiry zero for never
 * @param ports by driver, where its devices are not on its own
 * @param problem the mistake for which discovery is at a standstill; else empty
 */
record Settings(
        boolean background,
        List<String> interfaces,
        List<InetAddress> targets,
        List<Range.Block> senders,
        Duration searchEvery,
        Duration searchTime,
        int beaconPort,
        int hostsPerSecond,
        Duration timeout,
        Map<String, Integer> ports,
        Duration expiry,
        boolean autoApprove,
        boolean follow,
        String problem) {

    static final String PID = "org.displayhub.discovery";
    private static final String PORT = "port.";
    private static final int MAX_TARGETS = 256;

    /** With a mistake, the result lets nothing happen by itself: a default might search where the user meant not to. */
    static Settings read(Map<String, ?> properties) {
        try {
            return read(new Keys(properties), "");
        } catch (HubException e) {
            return read(new Keys(Map.of("expiryHours", 0, "follow", false)), "etc/" + PID + ".cfg: " + e.getMessage());
        }
    }

    int port(DriverSpec spec) {
        return ports.getOrDefault(spec.id(), spec.port());
    }

    private static Settings read(Keys keys, String problem) {
        Map<String, Integer> ports = new HashMap<>();
        keys.given.keySet().stream()
                .filter(key -> key.startsWith(PORT))
                .forEach(key -> ports.put(key.substring(PORT.length()), keys.number(key, 0, 1, 65_535)));
        Settings settings = new Settings(
                keys.flag("background", false),
                keys.list("interfaces"),
                targets(keys.list("targets")),
                keys.list("senders").stream()
                        .flatMap(text -> Range.parse("senders", text).blocks().stream())
                        .toList(),
                Duration.ofMinutes(keys.number("searchEveryMinutes", 15, 1, 10_080)),
                Duration.ofSeconds(keys.number("searchSeconds", 0, 0, 600)),
                keys.number("beaconPort", Beacons.PORT, 0, 65_535),
                keys.number("hostsPerSecond", 100, 1, 2000),
                Duration.ofMillis(keys.number("timeoutMs", 1500, 100, 30_000)),
                Map.copyOf(ports),
                Duration.ofHours(keys.number("expiryHours", 168, 0, 87_600)),
                keys.flag("autoApprove", false),
                keys.flag("follow", true),
                problem);
        keys.refuseOthers();
        return settings;
    }

    private static List<InetAddress> targets(List<String> texts) {
        if (texts.size() > MAX_TARGETS) {
            throw HubException.invalid("targets", "may have at most " + MAX_TARGETS + " addresses");
        }
        return texts.stream()
                .map(text -> Range.literal(text)
                        .filter(address -> address instanceof Inet4Address && !address.isAnyLocalAddress())
                        .orElseThrow(
                                () -> HubException.invalid("targets", Texts.quote(text) + " is not an IPv4 address")))
                .toList();
    }

    private static final class Keys {
        private final Map<String, ?> given;
        private final Set<String> known = new TreeSet<>();

        Keys(Map<String, ?> given) {
            this.given = given;
        }

        boolean flag(String key, boolean absent) {
            return switch (text(key).toLowerCase(Locale.ROOT)) {
                case "" -> absent;
                case "true" -> true;
                case "false" -> false;
                default -> throw HubException.invalid(key, "must be true or false");
            };
        }

        int number(String key, int absent, int min, int max) {
            String text = text(key);
            int number = text.isEmpty() ? absent : text.matches("\\d{1,9}") ? Integer.parseInt(text) : -1;
            if (number < min || number > max) {
                throw HubException.invalid(key, "must be a whole number from " + min + " to " + max);
            }
            return number;
        }

        List<String> list(String key) {
            return Stream.of(text(key).split(","))
                    .map(String::strip)
                    .filter(item -> !item.isEmpty())
                    .toList();
        }

        /** The framework's own keys all have a dot. */
        void refuseOthers() {
            for (String key : given.keySet()) {
                if (!key.contains(".") && !known.contains(key)) {
                    throw HubException.invalid(
                            Texts.printable(key, 64), "is not a setting; they are " + String.join(", ", known));
                }
            }
        }

        private String text(String key) {
            known.add(key);
            Object value = given.get(key);
            return value instanceof String[] items
                    ? String.join(",", items)
                    : Objects.toString(value, "").strip();
        }
    }
}
