package org.displayhub.driver.pjlink.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.regex.Pattern.CASE_INSENSITIVE;
import static java.util.regex.Pattern.DOTALL;
import static org.displayhub.api.driver.Failure.Kind.REFUSED;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.displayhub.api.driver.Failure;
import org.displayhub.api.driver.Framer;

/**
 * A line from the device, read leniently. Each character stands for one byte.
 *
 * @param body in upper case; empty where the line names no command
 * @param parameter without padding
 */
record Reply(String body, String parameter) {
    /** Frames far more than a legal line, so that an over-long reply is garbled and not a silence. */
    static final Framer LINES = Framer.lines(32 * 1024);

    /** The class digit and one of {@code %} and {@code =} may be missing. Maxell's manual prints POWER. */
    private static final Pattern FORM = Pattern.compile(
            "(?:%|^(?=\\w{4,6}\\s*+=))\\s*+\\d?\\s*+(POWER|[A-Z]\\w{3})(?:\\s*+=|\\s)(.*)", CASE_INSENSITIVE | DOTALL);

    private static final Pattern OK = Pattern.compile("OK(?!\\w)", CASE_INSENSITIVE);
    private static final Pattern ERROR = Pattern.compile("ERR ?(\\d)(?!\\w)", CASE_INSENSITIVE);
    private static final Pattern DENIAL = Pattern.compile("PJLINK[\\s=]*+ERRA|^ERRA$", CASE_INSENSITIVE);

    static Reply of(byte[] frame) {
        String line = text(frame);
        Matcher form = FORM.matcher(line);
        return form.find()
                ? new Reply(
                        form.group(1).toUpperCase(Locale.ROOT).replace("POWER", "POWR"),
                        form.group(2).trim())
                : new Reply("", line);
    }

    /** Returns a line without NULs and padding. */
    static String text(byte[] frame) {
        return new String(frame, ISO_8859_1).replace("\0", "").trim();
    }

    /** Whether this answers a query. An echo of the query does not. */
    boolean answersQuery(String asked, String query) {
        return isDenial() || (body.equals(asked) ? !parameter.equals(query) : body.isEmpty() && isError());
    }

    /** Whether this answers a set. A status line that the device volunteers does not. */
    boolean answersSet(String asked) {
        return isDenial()
                || ((body.equals(asked) || body.isEmpty())
                        && (OK.matcher(parameter).lookingAt() || isError()));
    }

    /** Whether the password was rejected. After a body, only capitals count: a projector may be named Erra. */
    boolean isDenial() {
        return body.isEmpty() ? DENIAL.matcher(parameter).find() : parameter.equals("ERRA");
    }

    private boolean isError() {
        return failure().isPresent();
    }

    Optional<Failure> failure() {
        Matcher error = ERROR.matcher(parameter);
        if (!error.lookingAt()) {
            return Optional.empty();
        }
        String code = "ERR" + error.group(1);
        return Stream.of(ErrorCode.values())
                .filter(known -> known.name().equals(code))
                .map(ErrorCode::failure)
                .findFirst()
                .or(() -> Optional.of(new Failure(REFUSED, "the device answered " + code)));
    }
}
