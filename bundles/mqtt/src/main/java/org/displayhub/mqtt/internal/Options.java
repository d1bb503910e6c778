package org.displayhub.mqtt.internal;

import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.displayhub.api.ValueType;

/** The options of a choice as a platform's list shows them: by label, while the state topic holds their ids. */
final class Options {
    private static final Pattern UNSAFE = Pattern.compile("['\\\\{}%#\\p{Cc}\\p{Zl}\\p{Zp}]");

    private Options() {}

    /** Returns a distinct name for each harmless option, by id. */
    static Map<String, String> names(ValueType.Choice choice) {
        Map<String, Integer> uses = new HashMap<>();
        for (ValueType.Option option : choice.options()) {
            Stream.of(option.id(), option.label()).distinct().forEach(name -> uses.merge(name, 1, Integer::sum));
        }
        Map<String, String> names = new LinkedHashMap<>();
        for (ValueType.Option option : choice.options()) {
            String label = option.label().strip();
            // To Home Assistant, "none" is an unknown state.
            boolean clear = uses.getOrDefault(label, 1) == 1 && !label.isEmpty() && !label.equalsIgnoreCase("none");
            if (!option.destructive()) {
                names.put(option.id(), clear ? label : (label + " (" + option.id() + ")").strip());
            }
        }
        return names;
    }

    /** Returns the id behind a name from {@link #names}; any other text stays as it is, for core to judge. */
    static String resolve(ValueType.Choice choice, String text) {
        return names(choice).entrySet().stream()
                .filter(option -> option.getValue().equals(text))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(text);
    }

    /** Returns a Jinja template that turns an id into its name, and any other into the fallback expression. */
    static String template(Map<String, String> names, String fallback) {
        return names.entrySet().stream()
                .map(option -> literal(option.getKey()) + ": " + literal(option.getValue()))
                .collect(Collectors.joining(", ", "{{ {", "}.get(value, " + fallback + ") }}"));
    }

    /** Labels come from users and devices, and must not become code. */
    private static String literal(String text) {
        return "'"
                + UNSAFE.matcher(text)
                        .replaceAll(found -> "\\\\u"
                                + HexFormat.of().toHexDigits(found.group().charAt(0)))
                + "'";
    }
}
