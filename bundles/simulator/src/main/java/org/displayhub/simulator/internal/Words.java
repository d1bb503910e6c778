package org.displayhub.simulator.internal;

import static java.util.stream.Collectors.joining;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads what a person types. A bad value throws {@link IllegalArgumentException}, saying what was expected. */
final class Words {
    private static final Pattern TIME = Pattern.compile("(\\d{1,6})(ms|s|m)");
    private static final Pattern ESCAPE = Pattern.compile("\\\\(x\\p{XDigit}{2}|[rn\\\\])");
    private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");

    private Words() {}

    static Duration time(String text) {
        if (text.equals("off") || text.equals("0")) {
            return Duration.ZERO;
        }
        Matcher parts = TIME.matcher(text);
        if (!parts.matches()) {
            throw expected("a time like 250ms, 5s or 2m, or off", text);
        }
        long amount = Long.parseLong(parts.group(1));
        return switch (parts.group(2)) {
            case "ms" -> Duration.ofMillis(amount);
            case "s" -> Duration.ofSeconds(amount);
            default -> Duration.ofMinutes(amount);
        };
    }

    static int number(String text, int min, int max) {
        if (!text.matches("\\d{1,9}") || Integer.parseInt(text) < min || Integer.parseInt(text) > max) {
            throw expected("a number from " + min + " to " + max, text);
        }
        return Integer.parseInt(text);
    }

    /** No word at all means on, so that a switch works as a plain flag. */
    static boolean onOff(String text) {
        return switch (text) {
            case "", "on" -> true;
            case "off" -> false;
            default -> throw expected("on or off", text);
        };
    }

    static <E extends Enum<E>> E choice(Class<E> type, String text) {
        return Arrays.stream(type.getEnumConstants())
                .filter(constant -> name(constant).equalsIgnoreCase(text))
                .findFirst()
                .orElseThrow(() -> expected("one of " + names(type), text));
    }

    static String name(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    static String names(Class<? extends Enum<?>> type) {
        return Arrays.stream(type.getEnumConstants()).map(Words::name).collect(joining(", "));
    }

    static List<String> list(String text) {
        return Arrays.stream(text.split(",", -1)).map(String::strip).toList();
    }

    /** Splits at the first separator; without one, the second part is empty. */
    static List<String> pair(String text, String separator) {
        int at = text.indexOf(separator);
        return at < 0 ? List.of(text, "") : List.of(text.substring(0, at), text.substring(at + separator.length()));
    }

    static InetAddress host(String text) {
        try {
            return InetAddress.getAllByName(text)[0];
        } catch (UnknownHostException e) {
            throw expected("an address like 127.0.0.1", text);
        }
    }

    static InetSocketAddress hostAndPort(String text) {
        int colon = text.lastIndexOf(':');
        if (colon < 1) {
            throw expected("an address like 127.0.0.1:4352", text);
        }
        return new InetSocketAddress(host(text.substring(0, colon)), number(text.substring(colon + 1), 1, 65_535));
    }

    /** Resolves {@code \r}, {@code \n}, {@code \xFF} and a doubled backslash. */
    static String unescape(String text) {
        return ESCAPE.matcher(text)
                .replaceAll(match -> Matcher.quoteReplacement(
                        switch (match.group(1)) {
                            case "r" -> "\r";
                            case "n" -> "\n";
                            case "\\" -> "\\";
                            default ->
                                Character.toString(
                                        Integer.parseInt(match.group(1).substring(1), 16));
                        }));
    }

    /** Keeps a peer's bytes from steering the terminal. */
    static String printable(String text) {
        return CONTROL.matcher(text)
                .replaceAll(match -> "\\\\x%02X".formatted((int) match.group().charAt(0)));
    }

    static IllegalArgumentException expected(String what, String text) {
        return new IllegalArgumentException("expected " + what + (text.isEmpty() ? "" : ", not '" + text + "'"));
    }
}
