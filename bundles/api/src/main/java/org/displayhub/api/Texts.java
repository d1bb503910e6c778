package org.displayhub.api;

import java.util.regex.Pattern;

/** Keeps text from users and devices harmless in a log, a message or a terminal. */
public final class Texts {
    private static final int MAX_QUOTED = 64;
    private static final Pattern CONTROLS = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}\\u202A-\\u202E\\u2066-\\u2069]");

    private Texts() {}

    /** Replaces line breaks, escapes and other control characters with U+FFFD. */
    public static String printable(String text) {
        return CONTROLS.matcher(text).replaceAll("\uFFFD");
    }

    /** Returns the printable text in single quotes, cut short if it is long. */
    public static String quote(String text) {
        return "'" + printable(text.length() > MAX_QUOTED ? text.substring(0, MAX_QUOTED) + "..." : text) + "'";
    }
}
