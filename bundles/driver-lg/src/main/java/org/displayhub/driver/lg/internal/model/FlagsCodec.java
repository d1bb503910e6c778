package org.displayhub.driver.lg.internal.model;

import java.util.List;
import java.util.Map;
import org.displayhub.api.Value;
import org.displayhub.api.ValueType;

/**
 * The options whose bits are set in one byte.
 *
 * @param inverted whether it lists those whose bits are clear instead
 */
record FlagsCodec(ValueType.Choice choice, Map<String, Integer> masks, boolean inverted) implements Codec {
    @Override
    public ValueType type() {
        return new ValueType.Items(choice);
    }

    @Override
    public List<Integer> encode(Value value) {
        List<Value> listed = ((Value.Items) value).items();
        return List.of(masks.entrySet().stream()
                .filter(mask -> listed.contains(Value.of(mask.getKey())) != inverted)
                .map(Map.Entry::getValue)
                .reduce(0, (one, other) -> one | other));
    }

    @Override
    public Value decode(Data data) {
        int bits = data.next();
        return Value.of(masks.entrySet().stream()
                .filter(mask -> ((bits & mask.getValue()) != 0) != inverted)
                .map(Map.Entry::getKey)
                .toList());
    }

    @Override
    public boolean reachesFf() {
        return masks.values().stream().reduce(0, (one, other) -> one | other) == Data.FF;
    }
}
