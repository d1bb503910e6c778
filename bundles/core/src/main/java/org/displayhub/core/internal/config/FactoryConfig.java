package org.displayhub.core.internal.config;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.displayhub.api.Display;
import org.displayhub.api.DisplayConfig;
import org.displayhub.api.HubException;
import org.displayhub.api.Texts;
import org.displayhub.api.Value;
import org.displayhub.api.support.Checks;

/** Reads a display from the properties of a factory configuration. */
public final class FactoryConfig {
    public static final String PID = "org.displayhub.display";
    /** The key under which Karaf names the file that a configuration came from. */
    public static final String FILE = "felix.fileinstall.filename";

    private static final String OPTION = "options.";
    private static final List<String> KEYS = List.of("id", "label", "driver", "address", "model", "password", "groups");
    /** What Config Admin, file install and features add, and a comment behind a byte order mark. */
    private static final Pattern NOT_OURS = Pattern.compile("(service\\.|felix\\.|org\\.apache\\.karaf\\.|[:.#!]).*|");

    private static final Pattern NAME = Pattern.compile(".*" + Pattern.quote(PID) + "[-~](.+?)(\\.cfg|\\.json)?");

    /** Includes the byte order mark, and the no-break space that comes with text pasted from a page. */
    private static final Pattern PADDING = Pattern.compile("^[\\s\\h\\uFEFF]+|[\\s\\h]+$");

    private FactoryConfig() {}

    /**
     * Returns the display, with what is wrong with it if anything is.
     *
     * @throws HubException if it has no valid id, and so cannot even be listed
     */
    public static Definition read(String pid, Map<String, ?> properties) {
        Map<String, String> entries = new TreeMap<>();
        properties.forEach((key, value) -> entries.put(key(key), text(value)));
        String id = Optional.ofNullable(entries.get("id"))
                .or(() -> name(pid))
                .or(() -> name(entries.getOrDefault(FILE, "")))
                .orElseThrow(() -> HubException.invalid("id", "name the file " + PID + "-<id>.cfg, or give an id"));
        Checks.id("id", id);
        try {
            DisplayConfig config = config(id, entries);
            ConfigCheck.alone(config);
            return new Definition(config, Display.Source.CONFIG, "");
        } catch (HubException e) {
            // The rest is left out: a bad address may hold a password.
            String driver = Texts.printable(entries.getOrDefault("driver", ""));
            return new Definition(
                    DisplayConfig.of(id, driver, "").withPassword(""),
                    Display.Source.CONFIG,
                    PID + "-" + id + ".cfg: " + e.getMessage());
        }
    }

    private static DisplayConfig config(String id, Map<String, String> entries) {
        Map<String, Value> options = new HashMap<>();
        entries.forEach((key, value) -> {
            if (key.indexOf('\0') >= 0) {
                throw new HubException(HubException.Reason.INVALID, "the file is UTF-16 or binary; save it as UTF-8");
            } else if (value.indexOf('\uFFFD') >= 0 && !NOT_OURS.matcher(key).matches()) {
                throw HubException.invalid(Texts.printable(key, 64), "is not UTF-8; save the file as UTF-8");
            } else if (key.startsWith(OPTION)) {
                options.put(key.substring(OPTION.length()), Value.of(value));
            } else if (!KEYS.contains(key) && !NOT_OURS.matcher(key).matches()) {
                // A word on a line of its own may be a password that slipped.
                String which = value.isEmpty() ? "a key without a value" : "the key " + Texts.quote(key);
                throw new HubException(
                        HubException.Reason.INVALID,
                        which + " is not one of: " + String.join(", ", KEYS) + ", options.<name>");
            }
        });
        return new DisplayConfig(
                id,
                entries.getOrDefault("label", ""),
                entries.getOrDefault("driver", ""),
                entries.getOrDefault("address", ""),
                entries.getOrDefault("model", ""),
                entries.getOrDefault("password", ""),
                Stream.of(entries.getOrDefault("groups", "").split(","))
                        .map(String::strip)
                        .filter(group -> !group.isEmpty())
                        .toList(),
                options);
    }

    private static Optional<String> name(String pidOrFile) {
        Matcher matcher = NAME.matcher(pidOrFile);
        return matcher.matches() ? Optional.of(matcher.group(1)) : Optional.empty();
    }

    /** Ignores case in our own keys, as Config Admin does in all. */
    private static String key(String given) {
        String key = text(given);
        return KEYS.stream().filter(key::equalsIgnoreCase).findFirst().orElse(key);
    }

    private static String text(Object value) {
        if (value instanceof Object[] array) {
            return text(Arrays.asList(array));
        } else if (value instanceof Collection<?> items) {
            return items.stream().map(FactoryConfig::text).collect(Collectors.joining(","));
        }
        return PADDING.matcher(asUtf8(value.toString())).replaceAll("");
    }

    /** Karaf reads a .cfg as Latin-1, and editors save UTF-8. Real Latin-1 is almost never valid UTF-8, and stays. */
    private static String asUtf8(String text) {
        try {
            return UTF_8.newDecoder()
                    .decode(ISO_8859_1.newEncoder().encode(CharBuffer.wrap(text)))
                    .toString();
        } catch (CharacterCodingException notMisread) {
            return text;
        }
    }
}
