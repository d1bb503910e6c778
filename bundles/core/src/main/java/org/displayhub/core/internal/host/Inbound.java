package org.displayhub.core.internal.host;

import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Arrays;
import org.displayhub.api.driver.Framer;
import org.displayhub.api.driver.Request;

/** The unread input of a connection, and the search for a reply in it. */
final class Inbound {
    static final int LIMIT = 64 * 1024;
    private static final byte[] EMPTY = {};

    private byte[] unread = EMPTY;
    private int sinceRequest;

    /** What a search found. */
    sealed interface Found {}

    record Reply(ByteBuffer frame) implements Found {}

    /** A reply, if nothing more comes for this long. */
    record Perhaps(Duration quiet) implements Found {}

    record Nothing() implements Found {}

    void add(byte[] bytes) {
        sinceRequest += bytes.length;
        unread = ByteBuffer.allocate(unread.length + bytes.length)
                .put(unread)
                .put(bytes)
                .array();
    }

    /** Returns whether more than the limit has come since the last request. */
    boolean isFlooded() {
        return sinceRequest > LIMIT;
    }

    void expect(Request request) {
        unread = request.keepsInput() ? unread : EMPTY;
        sinceRequest = unread.length;
    }

    /** Consumes input up to the end of the request's reply; {@code quiet} says that no more has come for a while. */
    Found search(Request request, Framer framer, boolean quiet) {
        ByteBuffer input = ByteBuffer.wrap(unread);
        Found found = new Nothing();
        while (input.hasRemaining() && found instanceof Nothing) {
            Framer.Cut cut = framer.cut(input.slice().asReadOnlyBuffer());
            if (cut instanceof Framer.More) {
                break;
            } else if (cut instanceof Framer.Junk junk) {
                take(input, junk.length());
            } else if (cut instanceof Framer.FrameIfQuiet maybe && !quiet) {
                found = new Perhaps(maybe.quiet());
            } else {
                byte[] frame = take(
                        input,
                        cut instanceof Framer.Frame whole ? whole.length() : ((Framer.FrameIfQuiet) cut).length());
                found = request.expects(frame) ? new Reply(ByteBuffer.wrap(frame)) : found;
            }
        }
        unread = input.hasRemaining() ? Arrays.copyOfRange(unread, input.position(), unread.length) : EMPTY;
        return found;
    }

    private static byte[] take(ByteBuffer input, int length) {
        if (length < 1 || length > input.remaining()) {
            throw new IllegalStateException("the framer cut " + length + " of " + input.remaining() + " bytes");
        }
        byte[] taken = new byte[length];
        input.get(taken);
        return taken;
    }
}
