package org.displayhub.discovery.internal;

import java.util.HexFormat;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What tells one piece of hardware from another, wherever it is plugged in. What is not known is empty. */
record Identity(String mac, String serial, String model) {
    static final String MAC = "macAddress";
    static final Identity UNKNOWN = new Identity("", "", "");

    private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]");
    private static final Pattern REAL_MAC = Pattern.compile("(?!0{12}|f{12})[0-9a-f]{12}");

    /** Devices that were given no serial number say such things as 000000 or "Not available". */
    private static final Pattern NO_SERIAL = Pattern.compile(".{0,3}|(.)\\1*+|\\D*+");

    static Identity of(Map<String, String> properties) {
        String serial = bare(properties.getOrDefault("serialNumber", ""));
        return new Identity(
                mac(properties.getOrDefault(MAC, "")),
                NO_SERIAL.matcher(serial).matches() ? "" : serial,
                bare(properties.getOrDefault("modelId", "")));
    }

    /** Returns a MAC address in lower case with colons, or nothing. */
    static String mac(String text) {
        String digits = bare(text);
        return REAL_MAC.matcher(digits).matches()
                ? HexFormat.ofDelimiter(":").formatHex(HexFormat.of().parseHex(digits))
                : "";
    }

    /** Returns words of which two identities share one if they are the {@link #same}. */
    Stream<String> keys() {
        return Stream.of(mac, serial).filter(key -> !key.isEmpty());
    }

    /** A serial number is unique only within a model. */
    boolean same(Identity other) {
        boolean sameSerial = !serial.isEmpty() && serial.equals(other.serial) && !differ(model, other.model);
        return !contradicts(other) && (sameSerial || (!mac.isEmpty() && mac.equals(other.mac)));
    }

    boolean contradicts(Identity other) {
        return differ(mac, other.mac) || differ(serial, other.serial);
    }

    /** Adds newer knowledge. If that is of other hardware, nothing of this stays. */
    Identity with(Identity newer) {
        return contradicts(newer)
                ? newer
                : new Identity(either(newer.mac, mac), either(newer.serial, serial), either(newer.model, model));
    }

    private static String either(String first, String second) {
        return first.isEmpty() ? second : first;
    }

    private static boolean differ(String one, String other) {
        return !one.isEmpty() && !other.isEmpty() && !one.equals(other);
    }

    private static String bare(String text) {
        return PUNCTUATION.matcher(text).replaceAll("").toLowerCase(Locale.ROOT);
    }
}
