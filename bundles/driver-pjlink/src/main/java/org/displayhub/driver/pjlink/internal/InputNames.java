package org.displayhub.driver.pjlink.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Names for the inputs of devices that do not tell their own. */
final class InputNames {
    private static final List<String> TYPES = List.of("RGB", "Video", "Digital", "Storage", "Network", "Internal");
    private static final Pattern ENTRY = Pattern.compile("(\\w\\w) ([^,]+)");
    private static final Map<String, Map<String, String>> BY_MODEL = load();

    private InputNames() {}

    /** Returns a name such as {@code Digital 1}. */
    static String generic(String code) {
        int type = code.charAt(0) - '1';
        return type >= 0 && type < TYPES.size() ? TYPES.get(type) + " " + code.charAt(1) : "Input " + code;
    }

    /** Returns the names by code of the model that a text mentions; none if it is not in the table. */
    static Map<String, String> ofModel(String text) {
        String folded = fold(text);
        return BY_MODEL.entrySet().stream()
                .filter(model -> folded.contains(model.getKey()))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse(Map.of());
    }

    private static String fold(String model) {
        return model.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
    }

    private static Map<String, Map<String, String>> load() {
        Properties table = new Properties();
        try (InputStream file = InputNames.class.getResourceAsStream("input-names.properties")) {
            table.load(new InputStreamReader(file, UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Map<String, Map<String, String>> byModel = new HashMap<>();
        for (String models : table.stringPropertyNames()) {
            Map<String, String> names = ENTRY.matcher(table.getProperty(models))
                    .results()
                    .collect(Collectors.toUnmodifiableMap(entry -> entry.group(1), entry -> entry.group(2)));
            Stream.of(models.split(",")).forEach(model -> byModel.put(fold(model), names));
        }
        return Map.copyOf(byModel);
    }
}
