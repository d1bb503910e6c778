package org.displayhub.driver.lg.internal.model;

import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The bytes of a reply, taken from the front. It throws {@link IllegalArgumentException} where they will not do. */
final class Data {
    static final int FF = 0xFF;

    private final byte[] bytes;
    private int position;

    /** Reads hex digits; a display may leave out the first zero. */
    Data(String hex) {
        if (!hex.matches("\\p{XDigit}+")) {
            throw new IllegalArgumentException("it is not hex");
        }
        bytes = HexFormat.of().parseHex(hex.length() % 2 == 0 ? hex : "0" + hex);
    }

    static Data of(List<Integer> bytes) {
        return new Data(bytes.stream().map("%02x"::formatted).collect(Collectors.joining()));
    }

    static List<Integer> join(List<Integer> first, List<Integer> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    int remaining() {
        return bytes.length - position;
    }

    int next() {
        if (remaining() == 0) {
            throw new IllegalArgumentException("it is too short");
        }
        return Byte.toUnsignedInt(bytes[position++]);
    }

    boolean startsWith(int first) {
        return remaining() > 0 && bytes[position] == (byte) first;
    }

    void expect(List<Integer> echo) {
        for (int expected : echo) {
            if (next() != expected) {
                throw new IllegalArgumentException("it answers another request");
            }
        }
    }

    void expectEnd() {
        if (remaining() > 0) {
            throw new IllegalArgumentException("it is too long");
        }
    }

    /** Returns whether the rest only repeats the {@code ff} of a read. */
    boolean isBlank() {
        return remaining() > 0 && IntStream.range(position, bytes.length).allMatch(i -> bytes[i] == (byte) FF);
    }
}
