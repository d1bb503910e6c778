package org.displayhub.driver.lg.internal.model;

import java.util.List;
import java.util.stream.IntStream;
import org.displayhub.api.Value;
import org.displayhub.api.ValueType;

/**
 * A number, high byte first: the code times {@code step}, plus {@code offset}.
 *
 * @param elastic whether a reply has as many bytes as it likes
 */
record NumberCodec(ValueType.Range type, int width, boolean elastic, int step, int offset) implements Codec {
    static final int MAX_WIDTH = 4;

    @Override
    public List<Integer> encode(Value value) {
        long scaled = ((Value.Int) value).value() - offset;
        long code = scaled / step;
        if (scaled % step != 0) {
            throw new IllegalArgumentException(value + " is not " + type.min() + " plus a multiple of " + step);
        } else if (code < 0 || code > highestCode()) {
            throw new IllegalArgumentException(
                    value + " does not fit into " + width + (width == 1 ? " byte" : " bytes"));
        }
        return IntStream.range(0, width)
                .mapToObj(i -> (int) (code >> (Byte.SIZE * (width - 1 - i))) & Data.FF)
                .toList();
    }

    @Override
    public Value decode(Data data) {
        long code = 0;
        for (int i = 0; i < width || (elastic && i < MAX_WIDTH && data.remaining() > 0); i++) {
            code = (code << Byte.SIZE) | data.next();
        }
        return Value.of(code * step + offset);
    }

    @Override
    public boolean reachesFf() {
        return clamp(Long.MAX_VALUE) >= highestCode() * step + offset;
    }

    long clamp(long number) {
        Long min = type.min();
        Long max = type.max();
        return Math.max(min == null ? offset : min, max == null ? number : Math.min(max, number));
    }

    private long highestCode() {
        return (1L << (Byte.SIZE * width)) - 1;
    }
}
