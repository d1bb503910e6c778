package org.displayhub.shell.internal;

import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.karaf.shell.support.CommandException;
import org.displayhub.api.Texts;

/** Reads the value of an option. */
final class OptionValues {
    private OptionValues() {}

    static long number(String option, String text, long min, long max) throws CommandException {
        if (!text.matches("[0-9]{1,18}") || Long.parseLong(text) < min || Long.parseLong(text) > max) {
            throw ShellCommand.failure(option + ": " + Texts.quote(text) + " is not a whole number from " + min
                    + (max == Long.MAX_VALUE ? "" : " to " + max));
        }
        return Long.parseLong(text);
    }

    static <T> T choice(String option, String text, T[] constants, Function<T, String> id) throws CommandException {
        return Stream.of(constants)
                .filter(constant -> id.apply(constant).equalsIgnoreCase(text))
                .findFirst()
                .orElseThrow(() -> ShellCommand.failure(option + ": " + Texts.quote(text) + " is not one of "
                        + Stream.of(constants).map(id).collect(Collectors.joining(", "))));
    }
}
