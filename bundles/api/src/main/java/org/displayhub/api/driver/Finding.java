package org.displayhub.api.driver;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.displayhub.api.Texts;
import org.displayhub.api.Value;

/**
 * A device that answered in a driver's protocol.
 *
 * @param model one of the driver's models; empty where the protocol does not tell
 * @param options what a display needs to reach this device, such as a set ID
 * @param properties as in {@link org.displayhub.api.Display#properties}: printable, not blank, and cut at 256 characters
 * @param needsPassword whether it refused to talk without one
 * @param rank where several drivers reach one device, the highest is proposed
 */
public record Finding(
        String model, Map<String, Value> options, Map<String, String> properties, boolean needsPassword, int rank) {

    /** The rank of a protocol that many brands share, and that has only the common commands. */
    public static final int STANDARD = 10;

    /** The rank of a maker's own protocol. */
    public static final int NATIVE = 50;

    /** A device that speaks its maker's protocol, and of which nothing more is known. */
    public static final Finding DEVICE = new Finding("", Map.of(), Map.of(), false, NATIVE);

    private static final int MAX_PROPERTY_LENGTH = 256;

    public Finding {
        options = Collections.unmodifiableMap(new TreeMap<>(options));
        Map<String, String> clean = new TreeMap<>();
        properties.forEach((name, value) -> {
            if (!value.isBlank()) {
                clean.put(name, Texts.printable(value.strip(), MAX_PROPERTY_LENGTH));
            }
        });
        properties = Collections.unmodifiableMap(clean);
    }

    public Finding withModel(String newModel) {
        return new Finding(newModel, options, properties, needsPassword, rank);
    }

    public Finding withOption(String name, Object value) {
        Map<String, Value> changed = new HashMap<>(options);
        changed.put(name, Value.of(value));
        return new Finding(model, changed, properties, needsPassword, rank);
    }

    public Finding withProperty(String name, String value) {
        Map<String, String> changed = new HashMap<>(properties);
        changed.put(name, value);
        return new Finding(model, options, changed, needsPassword, rank);
    }

    public Finding needingPassword() {
        return new Finding(model, options, properties, true, rank);
    }

    public Finding withRank(int newRank) {
        return new Finding(model, options, properties, needsPassword, newRank);
    }
}
