package org.displayhub.discovery.internal;

import java.net.InetAddress;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.displayhub.api.driver.Finding;

/** Reads AMX beacons, such as {@code AMXB<-UUID=0011223344AA><-SDKClass=VideoProjector><-Make=Acme>}. */
final class Beacons {
    static final InetAddress GROUP = Range.literal("239.255.250.250").orElseThrow();
    static final int PORT = 9131;

    private static final Pattern FIELD =
            Pattern.compile("<\\s*+(?:Device)?+-?+([^=<>]++)=([^<>]*+)>", Pattern.CASE_INSENSITIVE);
    private static final Set<String> DISPLAYS = Set.of("videoprojector", "monitor", "tv", "videowall");

    /** Twelve digits amid other text, but not the tail of a real UUID, which many devices may share. */
    private static final Pattern MAC = Pattern.compile(
            "(?<!\\p{XDigit})(?<!-\\p{XDigit}{4}-)\\p{XDigit}{2}([:-]?)\\p{XDigit}{2}(?:\\1\\p{XDigit}{2}){4}(?!\\p{XDigit})");

    private Beacons() {}

    /** Returns the properties that a beacon claims, unless it is none, or says that it is from no display. */
    static Optional<Map<String, String>> read(byte[] datagram) {
        String text = new String(datagram, StandardCharsets.ISO_8859_1);
        Map<String, String> fields = new HashMap<>();
        FIELD.matcher(text)
                .results()
                .forEach(field -> fields.putIfAbsent(
                        field.group(1).strip().toLowerCase(Locale.ROOT),
                        field.group(2).strip()));
        String kind = fields.getOrDefault("sdkclass", "monitor")
                .toLowerCase(Locale.ROOT)
                .replace(" ", "");
        if (!text.startsWith("AMXB") || fields.isEmpty() || !DISPLAYS.contains(kind)) {
            return Optional.empty();
        }
        Matcher mac = MAC.matcher(fields.getOrDefault("uuid", ""));
        return Optional.of(Finding.DEVICE
                .withProperty("vendor", fields.getOrDefault("make", ""))
                .withProperty("modelId", fields.getOrDefault("model", ""))
                .withProperty(Identity.MAC, mac.find() ? Identity.mac(mac.group()) : "")
                .properties());
    }
}
