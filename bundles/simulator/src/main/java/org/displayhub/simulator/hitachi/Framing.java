package org.displayhub.simulator.hitachi;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Arrays;
import java.util.HexFormat;

/** Where a request begins and ends: a digest if the port takes one, then a frame, on 9715 in its envelope. */
final class Framing {
    /**
     * A request in its parts, as far as they came.
     *
     * @param frame in hex, as the tables print it
     * @param id negative if there is none
     */
    record Request(String digest, String frame, boolean whole, boolean checksumRight, int id) {}

    static final HexFormat HEX = HexFormat.ofDelimiter(" ").withUpperCase();
    private static final int DIGEST_BYTES = 32;
    private static final int FRAME_BYTES = 13;

    private final boolean signed;
    /** The bytes on each side of the frame. */
    private final int envelope;

    private final byte[] header;

    Framing(boolean enveloped, boolean signed) {
        this.signed = signed;
        envelope = enveloped ? 2 : 0;
        header = HEX.parseHex((enveloped ? "02 0D " : "") + "BE EF 03 06 00");
    }

    int surplus(byte[] pending) {
        int start = 0;
        while (start < pending.length && !mayBegin(pending, start)) {
            start++;
        }
        return start;
    }

    /** A frame that the header of another interrupts ends there. */
    int length(byte[] pending) {
        int start = digestLength(pending, 0);
        int end = start + FRAME_BYTES + 2 * envelope;
        for (int next = start + 1; next < end && next + header.length <= pending.length; next++) {
            if (headerAt(pending, next)) {
                return next;
            }
        }
        return end <= pending.length ? end : 0;
    }

    Request parse(byte[] bytes) {
        int start = digestLength(bytes, 0);
        int from = Math.min(bytes.length, start + envelope);
        boolean whole = bytes.length == start + FRAME_BYTES + 2 * envelope;
        int sum = 0;
        for (int i = start; i < bytes.length - 1; i++) {
            sum += bytes[i];
        }
        return new Request(
                new String(bytes, 0, start, ISO_8859_1),
                HEX.formatHex(bytes, from, Math.min(bytes.length, from + FRAME_BYTES)),
                whole,
                envelope == 0 || sum % 256 == 0,
                envelope == 0 ? -1 : whole ? bytes[bytes.length - 1] & 0xFF : 0);
    }

    private boolean mayBegin(byte[] bytes, int at) {
        int digest = digestLength(bytes, at);
        return at + digest == bytes.length || ((digest == 0 || digest == DIGEST_BYTES) && headerAt(bytes, at + digest));
    }

    /** Returns whether the bytes match the header as far as they go. */
    private boolean headerAt(byte[] bytes, int at) {
        int length = Math.min(header.length, bytes.length - at);
        return Arrays.equals(bytes, at, at + length, header, 0, length);
    }

    private int digestLength(byte[] bytes, int at) {
        int length = 0;
        while (signed
                && length < DIGEST_BYTES
                && at + length < bytes.length
                && HexFormat.isHexDigit(bytes[at + length] & 0xFF)) {
            length++;
        }
        return length;
    }
}
