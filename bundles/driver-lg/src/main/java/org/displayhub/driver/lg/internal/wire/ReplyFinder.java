package org.displayhub.driver.lg.internal.wire;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.displayhub.api.driver.Framer;
import org.displayhub.driver.lg.internal.model.Order;

/**
 * Finds the reply to one order. It looks for that reply's own header and takes all else for junk, so neither an echo nor
 * a neighbour's reply, whole or broken off, can put it out of step.
 */
final class ReplyFinder implements Framer {
    /** Their data is text, which may hold the {@code x} that also ends a reply. */
    private static final Set<String> TEXT = Set.of("fy", "fz");

    /** Older sets leave the Set ID out of these replies. */
    private static final Set<String> ANONYMOUS = Set.of("xt", "xv");

    private static final Duration QUIET = Duration.ofMillis(100);
    private static final int MAX_DATA = 128;
    private static final int MAX_REPLY = "a 001 OKx".length() + MAX_DATA;

    private static final Pattern HEADER = Pattern.compile("([a-z]) (?:(\\p{XDigit}{1,3}) )?(OK|NG)");

    private final Order order;
    private final Addressee set;

    ReplyFinder(Order order, Addressee set) {
        this.order = order;
        this.set = set;
    }

    @Override
    public Cut cut(ByteBuffer input) {
        String text = ISO_8859_1.decode(input.duplicate()).toString();
        Matcher header = HEADER.matcher(text);
        while (header.find()) {
            int end = isAwaited(header) ? end(text, header.end()) : 0;
            if (end > 0 && header.start() > 0) {
                return new Junk(header.start());
            } else if (end > 0) {
                return isText() ? new FrameIfQuiet(end, QUIET) : new Frame(end);
            }
        }
        return text.length() > MAX_REPLY ? new Junk(text.length() - MAX_REPLY) : MORE;
    }

    /** Returns whether a frame echoes what it should. The data of {@code NG} follows no rule. */
    boolean answers(byte[] frame) {
        Reply reply = read(frame);
        String echo =
                order.data().stream().limit(order.echo()).map("%02x"::formatted).collect(Collectors.joining());
        return !reply.ok() || reply.data().regionMatches(true, 0, echo, 0, echo.length());
    }

    /** Takes apart a frame that {@link #cut} found. */
    Reply read(byte[] frame) {
        String text = new String(frame, ISO_8859_1);
        Matcher header = HEADER.matcher(text);
        if (!header.lookingAt()) {
            throw new IllegalArgumentException("not a frame");
        }
        String data = text.substring(header.end(), text.length() - 1);
        // A set that takes unpadded data may answer in kind.
        boolean pad = set.unpaddedData() && data.length() == 1 && !isText();
        return new Reply(text, header.group(3).equals("OK"), pad ? "0" + data : data);
    }

    private boolean isAwaited(Matcher header) {
        String id = header.group(2);
        return order.replyLetters().contains(header.group(1))
                && (id == null
                        ? ANONYMOUS.contains(order.command())
                        : set.isEveryone() || Integer.parseInt(id, 16) == set.id());
    }

    /** Returns the index after the closing x, or 0. Data stops at a control character or another header. */
    private int end(String text, int from) {
        Matcher next = HEADER.matcher(text);
        int other = next.find(from) ? next.start() : text.length();
        int limit = Math.min(text.length(), Math.min(other, from + MAX_DATA) + 1);
        int end = 0;
        for (int i = from; i < limit && text.charAt(i) >= ' ' && text.charAt(i) <= '~'; i++) {
            // The first x counts even if it begins a header, as it would have had TCP cut just after it.
            if (text.charAt(i) == 'x' && (end == 0 || (isText() && i < other))) {
                end = i + 1;
            }
        }
        return end;
    }

    private boolean isText() {
        return TEXT.contains(order.command());
    }
}
