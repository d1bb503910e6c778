package org.displayhub.api.support;

import java.util.regex.Pattern;
import org.displayhub.api.HubException;
import org.displayhub.api.Texts;

/** Checks a field that a user gave, and throws a {@link HubException} that names it. */
public final class Checks {
    /** What the id of a display, scene, schedule or token is made of. */
    public static final String ID_RULE = "1 to 64 letters, digits, - and _";

    private static final Pattern ID = Pattern.compile("[A-Za-z0-9_-]{1,64}");
    private static final int MAX_TEXT = 200;

    private Checks() {}

    public static boolean isId(String text) {
        return ID.matcher(text).matches();
    }

    public static void id(String field, String id) {
        if (!isId(id)) {
            throw HubException.invalid(field, Texts.quote(id) + " is not " + ID_RULE);
        }
    }

    /** Requires one printable line that is short enough for a label. */
    public static void text(String field, String text) {
        text(field, text, MAX_TEXT);
    }

    public static void text(String field, String text, int max) {
        require(text.length() <= max, field, "is longer than " + max + " characters");
        require(text.equals(Texts.printable(text)), field, "holds a control character");
    }

    public static void require(boolean condition, String field, String problem) {
        if (!condition) {
            throw HubException.invalid(field, problem);
        }
    }
}
