package org.displayhub.driver.lg.internal.model;

import java.util.List;
import org.displayhub.api.Value;
import org.displayhub.api.ValueType;

/** The bytes of an action that takes no value. */
record FixedCodec(List<Integer> bytes) implements Codec {
    @Override
    public ValueType type() {
        return ValueType.NONE;
    }

    @Override
    public List<Integer> encode(Value value) {
        return bytes;
    }

    @Override
    public Value decode(Data data) {
        data.expect(bytes);
        return Value.of(true);
    }

    @Override
    public int width() {
        return bytes.size();
    }

    @Override
    public boolean reachesFf() {
        return bytes.stream().allMatch(next -> next == Data.FF);
    }
}
