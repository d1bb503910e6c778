package org.displayhub.driver.hitachi.internal.wire;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** One command. Its 13 bytes are the same on every transport; type and value are 16-bit words. */
public record Frame(Verb verb, int type, int value) {
    /** A type that the whole family shares, like the next two. */
    public static final int POWER = 0x6000;

    public static final int INPUT = 0x2000;
    public static final int ERROR_STATUS = 0x6020;

    static final int LENGTH = 13;

    private static final byte[] HEADER = {(byte) 0xBE, (byte) 0xEF, 0x03, 0x06, 0x00};

    /** What a frame does to its type. */
    public enum Verb {
        SET(1),
        GET(2),
        INCREMENT(4),
        DECREMENT(5),
        EXECUTE(6);

        private final int code;

        Verb(int code) {
            this.code = code;
        }
    }

    public static Frame get(int type) {
        return new Frame(Verb.GET, type, 0);
    }

    public static Frame set(int type, int value) {
        return new Frame(Verb.SET, type, value);
    }

    public static Frame step(int type, boolean up) {
        return new Frame(up ? Verb.INCREMENT : Verb.DECREMENT, type, 0);
    }

    public static Frame execute(int type) {
        return new Frame(Verb.EXECUTE, type, 0);
    }

    /** Returns the frame that has exactly these bytes, if there is one. */
    static Optional<Frame> of(byte[] bytes) {
        if (bytes.length != LENGTH) {
            return Optional.empty();
        }
        ByteBuffer words = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        return Stream.of(Verb.values())
                .map(verb -> new Frame(verb, words.getChar(9), words.getChar(11)))
                .filter(frame -> Arrays.equals(frame.bytes(), bytes))
                .findAny();
    }

    byte[] bytes() {
        ByteBuffer frame = ByteBuffer.allocate(LENGTH)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put(HEADER)
                .putShort((short) 0)
                .putShort((short) verb.code)
                .putShort((short) type)
                .putShort((short) value);
        // The manuals call the CRC's first byte "low", but every frame that they print has the high one there.
        return frame.order(ByteOrder.BIG_ENDIAN)
                .putShort(HEADER.length, (short) crc(frame.array()))
                .array();
    }

    /** CRC-16/MODBUS. */
    private static int crc(byte[] bytes) {
        int crc = 0xFFFF;
        for (byte each : bytes) {
            crc ^= each & 0xFF;
            for (int bit = 0; bit < 8; bit++) {
                crc = (crc & 1) == 0 ? crc >>> 1 : (crc >>> 1) ^ 0xA001;
            }
        }
        return crc;
    }

    /** Returns the frame in the {@link Notation} of raw requests. */
    @Override
    public String toString() {
        return "%s %04X".formatted(verb.name().toLowerCase(Locale.ROOT), type)
                + (verb == Verb.SET ? " %04X".formatted(value) : "");
    }
}
