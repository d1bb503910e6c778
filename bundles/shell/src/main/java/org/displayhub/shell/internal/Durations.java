package org.displayhub.shell.internal;

import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.karaf.shell.support.CommandException;
import org.displayhub.api.Texts;

/** Reads a time as people type it. */
final class Durations {
    private static final Pattern TIME = Pattern.compile("([0-9]{1,6})(ms|s|m|h|)");

    private Durations() {}

    static Duration parse(String option, String text) throws CommandException {
        Matcher time = TIME.matcher(text);
        if (!time.matches() || Long.parseLong(time.group(1)) == 0) {
            throw ShellCommand.failure(
                    option + ": " + Texts.quote(text) + " is not a time such as 500ms, 30s, 5m or 1h");
        }
        ChronoUnit unit = switch (time.group(2)) {
            case "ms" -> ChronoUnit.MILLIS;
            case "m" -> ChronoUnit.MINUTES;
            case "h" -> ChronoUnit.HOURS;
            default -> ChronoUnit.SECONDS;
        };
        return Duration.of(Long.parseLong(time.group(1)), unit);
    }
}
