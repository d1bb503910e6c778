package org.displayhub.driver.hitachi.internal.wire;

import java.nio.ByteBuffer;
import org.displayhub.api.driver.Failure;
import org.displayhub.api.driver.Step;

/**
 * What the projector answered.
 *
 * @param word the two bytes after the first, low byte first; zero if there are none
 */
public record Reply(Kind kind, int word) {
    private static final int AUTHENTICATION_FAILED = 0x0004;
    private static final Failure NOT_UNDERSTOOD =
            new Failure(Failure.Kind.REFUSED, "the projector did not understand the command");
    private static final Failure NOT_POSSIBLE =
            new Failure(Failure.Kind.UNAVAILABLE, "the projector cannot do that now");

    /** The kinds of reply. All but the first two say that nothing was done. */
    public enum Kind {
        ACK,
        VALUE,
        NAK,
        NOT_NOW,
        BUSY,
        DENIED
    }

    /** Returns the length of the reply that starts with this byte, or 0 if none does. */
    static int length(byte first) {
        return switch (first) {
            case 0x06, 0x15 -> 1;
            case 0x1C, 0x1D, 0x1F -> 3;
            default -> 0;
        };
    }

    /** Reads the whole reply that starts at this index. */
    static Reply at(ByteBuffer input, int index) {
        byte first = input.get(index);
        int word = length(first) == 1 ? 0 : (input.get(index + 1) & 0xFF) | ((input.get(index + 2) & 0xFF) << 8);
        Kind kind = switch (first) {
            case 0x06 -> Kind.ACK;
            case 0x15 -> Kind.NAK;
            case 0x1C -> Kind.NOT_NOW;
            case 0x1D -> Kind.VALUE;
            default -> word == AUTHENTICATION_FAILED ? Kind.DENIED : Kind.BUSY;
        };
        return new Reply(kind, word);
    }

    public boolean isSuccess() {
        return kind == Kind.ACK || kind == Kind.VALUE;
    }

    /** Returns whether the projector turned down this very command, as it does one that it lacks. */
    public boolean isRefusal() {
        return kind == Kind.NAK || kind == Kind.NOT_NOW;
    }

    /** Returns whether a failure is what {@link #orFail} makes of a {@linkplain #isRefusal() refusal}. */
    public static boolean isRefusal(Failure failure) {
        return failure.equals(NOT_UNDERSTOOD) || failure.equals(NOT_POSSIBLE);
    }

    /** Yields the word, or fails as the reply says. */
    public Step<Integer> orFail() {
        return switch (kind) {
            case ACK, VALUE -> Step.of(word);
            case NAK -> Step.fail(NOT_UNDERSTOOD);
            case NOT_NOW -> Step.fail(NOT_POSSIBLE);
            case BUSY -> Step.fail(Failure.Kind.UNAVAILABLE, "the projector is busy");
            case DENIED -> Step.fail(Failure.Kind.DENIED, "the projector rejected the password");
        };
    }
}
