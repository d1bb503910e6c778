package org.displayhub.api;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A display as the user describes it. {@link Displays#put} checks it.
 *
 * @param id 1 to 64 letters, digits, {@code -} and {@code _}
 * @param label at most 200 characters; empty means the id
 * @param address see {@link Address#parse}
 * @param model empty for the driver's default
 * @param password empty for none; at most 256 characters. Null means "unchanged" in a put, and it is null in all that
 *     the hub gives out
 * @param groups at most 100 names, spelt like a label but without commas and slashes
 * @param options at most 100 of the {@link DriverStatus#options}, each at most 4096 characters
 */
public record DisplayConfig(
        String id,
        String label,
        String driver,
        String address,
        String model,
        @Nullable String password,
        List<String> groups,
        Map<String, Value> options) {
    public DisplayConfig {
        label = label.isBlank() ? id : label;
        groups = groups.stream().distinct().toList();
        options = options.isEmpty() ? Map.of() : Collections.unmodifiableMap(new TreeMap<>(options));
    }

    public static DisplayConfig of(String id, String driver, String address) {
        return new DisplayConfig(id, "", driver, address, "", null, List.of(), Map.of());
    }

    public DisplayConfig withPassword(@Nullable String newPassword) {
        return new DisplayConfig(id, label, driver, address, model, newPassword, groups, options);
    }

    public DisplayConfig withModel(String newModel) {
        return new DisplayConfig(id, label, driver, address, newModel, password, groups, options);
    }

    public DisplayConfig withGroups(String... newGroups) {
        return new DisplayConfig(id, label, driver, address, model, password, List.of(newGroups), options);
    }

    public DisplayConfig withOption(String name, Object value) {
        Map<String, Value> changed = new HashMap<>(options);
        changed.put(name, Value.of(value));
        return new DisplayConfig(id, label, driver, address, model, password, groups, changed);
    }

    /** Leaves the password out. */
    @Override
    public String toString() {
        return id + " (" + driver + ")";
    }
}
