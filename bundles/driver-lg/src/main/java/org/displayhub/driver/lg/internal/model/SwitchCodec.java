package org.displayhub.driver.lg.internal.model;

import java.util.List;
import org.displayhub.api.Value;
import org.displayhub.api.ValueType;

/** True or false. The first code of each is written, and all are understood. */
record SwitchCodec(List<Integer> on, List<Integer> off) implements Codec {
    @Override
    public ValueType type() {
        return ValueType.SWITCH;
    }

    @Override
    public List<Integer> encode(Value value) {
        return (value.equals(Value.of(true)) ? on : off).subList(0, 1);
    }

    @Override
    public Value decode(Data data) {
        int code = data.next();
        if (!on.contains(code) && !off.contains(code)) {
            throw new IllegalArgumentException("it is neither on nor off");
        }
        return Value.of(on.contains(code));
    }

    @Override
    public boolean reachesFf() {
        return on.get(0) == Data.FF || off.get(0) == Data.FF;
    }
}
