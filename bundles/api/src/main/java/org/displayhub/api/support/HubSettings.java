package org.displayhub.api.support;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The hub's own settings. A variable such as {@code DISPLAYHUB_MQTT_URL} overrides the file's {@code mqtt.url}. */
public final class HubSettings {
    public static final String PID = "org.displayhub";

    private final Map<String, String> environment;
    private final Map<String, ?> file;

    public HubSettings(Map<String, String> environment, Map<String, ?> file) {
        this.environment = environment;
        this.file = file;
    }

    public Optional<String> get(String key) {
        String variable = "DISPLAYHUB_" + key.toUpperCase(Locale.ROOT).replace('.', '_');
        return given(environment.get(variable)).or(() -> given(file.get(key)));
    }

    /** Returns a value without the spaces round it, unless it is absent or blank. */
    public static Optional<String> given(@Nullable Object value) {
        return Optional.ofNullable(value).map(text -> text.toString().strip()).filter(text -> !text.isEmpty());
    }
}
