package org.displayhub.driver.hitachi.internal.wire;

import java.util.HexFormat;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.displayhub.api.Texts;
import org.displayhub.api.driver.Failure;
import org.displayhub.api.driver.Step;

/** Raw requests as people write them: {@code get 6000}, {@code set 2000 0003}, or a frame copied from a manual. */
public final class Notation {
    private static final Pattern WORDS =
            Pattern.compile("(GET|SET|INCREMENT|DECREMENT|EXECUTE)\\s+(\\p{XDigit}{4})(?:\\s+(\\p{XDigit}{1,4}))?");

    private Notation() {}

    public static Step<Frame> parse(String request) {
        String text = request.strip().toUpperCase(Locale.ROOT);
        Matcher words = WORDS.matcher(text);
        if (words.matches() && text.startsWith("SET") == (words.group(3) != null)) {
            return Step.of(new Frame(
                    Frame.Verb.valueOf(words.group(1)),
                    HexFormat.fromHexDigits(words.group(2)),
                    words.group(3) == null ? 0 : HexFormat.fromHexDigits(words.group(3))));
        }
        String digits = text.replaceAll("\\s", "");
        if (digits.matches("\\p{XDigit}{" + 2 * Frame.LENGTH + "}")) {
            return Frame.of(HexFormat.of().parseHex(digits))
                    .map(Step::of)
                    .orElseGet(() -> Step.fail(Failure.Kind.INVALID, "the frame has a wrong header, CRC or action"));
        }
        return Step.fail(
                Failure.Kind.INVALID,
                Texts.quote(request) + " is not get, increment, decrement or execute TYPE, set TYPE VALUE (both in hex,"
                        + " as in set 2000 0003), or the 13 bytes of a frame");
    }

    /** Writes a reply that is no refusal. */
    public static String of(Reply reply) {
        return reply.kind() == Reply.Kind.VALUE ? "%04X".formatted(reply.word()) : "ACK";
    }
}
