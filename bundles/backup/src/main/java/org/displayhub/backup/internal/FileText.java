package org.displayhub.backup.internal;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.displayhub.api.Channel;
import org.displayhub.api.Display;
import org.displayhub.api.Value;
import org.displayhub.api.ValueType;

/** Writes a backup file: one line a setting, whatever a device put in its text, so that files compare well. */
final class FileText {
    /** Words that every YAML reader takes for text. */
    private static final Pattern PLAIN = Pattern.compile("(?!(?i:y|n|yes|no|on|off|true|false|null)$)[a-zA-Z][\\w-]*");

    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp}\\p{Cf}\\uFFFE\\uFFFF]");

    private final StringBuilder text = new StringBuilder();

    private FileText() {}

    static String write(
            Display display, Origin origin, Instant time, Map<Channel, Value> settings, Map<String, String> unread) {
        FileText file = new FileText();
        file.line(
                "# A display's settings. Change or delete lines as you like; a restore leaves alone what is not here.");
        file.line(BackupFile.FORMAT + ": " + BackupFile.VERSION);
        file.notes("from", from(display, origin, time));
        file.notes("unread", unread);
        file.settings(settings);
        return file.text.toString();
    }

    private static Map<String, String> from(Display display, Origin origin, Instant time) {
        Map<String, String> from = new LinkedHashMap<>();
        from.put("display", display.id());
        from.put("saved", time.truncatedTo(ChronoUnit.SECONDS).toString());
        from.put("driver", origin.driver());
        from.put("model", origin.model());
        for (String property : List.of("vendor", "modelId", "serialNumber", "firmwareVersion")) {
            from.put(property, display.properties().getOrDefault(property, ""));
        }
        from.values().removeIf(String::isEmpty);
        return from;
    }

    private void notes(String section, Map<String, String> notes) {
        if (!notes.isEmpty()) {
            line("\n" + section + ":");
            notes.forEach((name, note) -> line("  " + word(name) + ": " + word(note)));
        }
    }

    private void settings(Map<Channel, Value> settings) {
        line("\nsettings:");
        settings.entrySet().stream()
                .collect(Collectors.groupingBy(
                        setting -> setting.getKey().category(), LinkedHashMap::new, Collectors.toList()))
                .forEach((category, members) -> {
                    line("\n  # " + escape(category));
                    members.forEach(setting -> setting(setting.getKey(), setting.getValue()));
                });
    }

    private void setting(Channel channel, Value value) {
        // Free text always has its quotes, so that an edit to "Room #5" does not start a comment.
        String written = channel.type() instanceof ValueType.Text ? quote(value.toString()) : value(value);
        String hint = hint(channel, value);
        line("  " + word(channel.id()) + ": " + written + (hint.isEmpty() ? "" : "  # " + escape(hint)));
    }

    /** Returns what the id and the value do not tell. */
    private static String hint(Channel channel, Value value) {
        if (channel.destructive()) {
            return "restored only with confirm";
        } else if (channel.type() instanceof ValueType.Choice choice) {
            return choice.find(value.toString())
                    .filter(option -> !letters(option.label()).equalsIgnoreCase(letters(option.id())))
                    .map(ValueType.Option::label)
                    .orElse("");
        }
        return channel.type() instanceof ValueType.Range range ? range.unit() : "";
    }

    private static String letters(String name) {
        return name.replaceAll("[^\\p{L}\\p{N}]", "");
    }

    private static String value(Value value) {
        if (value instanceof Value.Items list) {
            return list.items().stream().map(FileText::value).collect(Collectors.joining(", ", "[", "]"));
        } else if (value instanceof Value.Fields named) {
            return named.fields().entrySet().stream()
                    .map(field -> word(field.getKey()) + ": " + value(field.getValue()))
                    .collect(Collectors.joining(", ", "{", "}"));
        }
        return value instanceof Value.Text ? word(value.toString()) : value.toString();
    }

    private static String word(String text) {
        return PLAIN.matcher(text).matches() ? text : quote(text);
    }

    private static String quote(String text) {
        return '"' + escape(text.replace("\\", "\\\\").replace("\"", "\\\"")) + '"';
    }

    private static String escape(String text) {
        return UNPRINTABLE.matcher(text).replaceAll(found -> {
            int code = found.group().codePointAt(0);
            return Matcher.quoteReplacement(code > 0xFFFF ? "\\U%08X".formatted(code) : "\\u%04X".formatted(code));
        });
    }

    private void line(String line) {
        text.append(line).append('\n');
    }
}
