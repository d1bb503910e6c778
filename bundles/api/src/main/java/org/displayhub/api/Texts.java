package org.displayhub.api;

import java.util.regex.Pattern;

/** Keeps text from users and devices harmless in a log, a message or a terminal. */
public final class Texts {
    private static final int MAX_QUOTED = 64;
    private static final Pattern CONTROLS = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}\\u202A-\\u202E\\u2066-\\u2069]");

    private Texts() {}

    /** Replaces line breaks, escapes and other control characters with U+FFFD. */
    public static String printable(String text) {
        for (int i = 0; i < text.length(); i++) {
            // Every reply and event comes here, and nearly all are plain ASCII.
            if (text.charAt(i) < ' ' || text.charAt(i) > '~') {
                return CONTROLS.matcher(text).replaceAll("\uFFFD");
            }
        }
        return text;
    }

    /** Returns the printable text in single quotes, cut short if it is long. */
    public static String quote(String text) {
        return "'" + printable(text, MAX_QUOTED) + "'";
    }

    /** Returns the printable text, with all beyond this many characters replaced by three dots. */
    public static String printable(String text, int max) {
        boolean fits = text.codePointCount(0, text.length()) <= max;
        return printable(fits ? text : text.substring(0, text.offsetByCodePoints(0, max)) + "...");
    }
}
