package org.displayhub.driver.hitachi.internal.wire;

import static java.util.Objects.requireNonNull;

import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.function.Predicate;
import org.displayhub.api.driver.Framer;
import org.displayhub.driver.hitachi.internal.wire.Frame.Verb;
import org.jspecify.annotations.Nullable;

/**
 * Finds one request's reply among test data and replies that came too late. Its frame is all the input, so that {@link
 * #read} can tell whether the reply came alone.
 *
 * @param id the request's connection ID
 * @param authenticates whether the line is one on which authentication can fail
 * @param doubted the replies that count only once nothing follows them, since they may be test data
 */
record ReplyFinder(Port port, byte id, Verb verb, boolean authenticates, Predicate<Reply> doubted) implements Framer {
    /** How long the true reply may take to follow one that was imitated. */
    private static final Duration QUIET = Duration.ofMillis(200);

    private static final int MAX_KEPT_JUNK = 256;

    /** A reply, and whether nothing else came with it. */
    record Found(Reply reply, boolean alone) {}

    private record Scan(@Nullable Found found, int scanned) {}

    @Override
    public Cut cut(ByteBuffer input) {
        Scan scan = scan(input);
        Found found = scan.found();
        if (found == null) {
            return scan.scanned() > MAX_KEPT_JUNK ? new Junk(scan.scanned()) : MORE;
        }
        return doubted.test(found.reply()) ? new FrameIfQuiet(input.limit(), QUIET) : new Frame(input.limit());
    }

    /** Reads what {@link #cut} called a frame. */
    Found read(byte[] frame) {
        return requireNonNull(scan(ByteBuffer.wrap(frame)).found());
    }

    /** Returns the length, with its ID, of the reply that starts with this byte, or 0 if none does. */
    int length(byte first) {
        int length = Reply.length(first);
        return length > 0 && port == Port.NUMBERED ? length + 1 : length;
    }

    /** The last success wins, or else the last refusal: a step that may have run must not look refused. */
    private Scan scan(ByteBuffer input) {
        Found found = null;
        int at = 0;
        while (at < input.limit()) {
            int length = length(input.get(at));
            int end = at + Math.max(1, length);
            if (end > input.limit()) {
                break;
            }
            if (length > 0 && (port == Port.BARE || input.get(end - 1) == id)) {
                Reply reply = Reply.at(input, at);
                if (fits(reply)
                        && (found == null || reply.isSuccess() || !found.reply().isSuccess())) {
                    found = new Found(reply, at == 0 && end == input.limit());
                }
            }
            at = end;
        }
        return new Scan(found, at);
    }

    private boolean fits(Reply reply) {
        return switch (reply.kind()) {
            case ACK -> verb != Verb.GET;
            case VALUE -> verb == Verb.GET;
            case DENIED -> authenticates;
            case NAK, NOT_NOW, BUSY -> true;
        };
    }
}
