package org.displayhub.driver.lg.internal.model;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import org.displayhub.api.Value;
import org.displayhub.api.ValueType;

/**
 * One of a list. An unlisted code stays visible.
 *
 * @param codes what is written, by option id
 * @param ids the option that each code reads as
 */
record ChoiceCodec(ValueType type, Map<String, Integer> codes, Map<Integer, String> ids) implements Codec {
    @Override
    public List<Integer> encode(Value value) {
        return List.of(requireNonNull(codes.get(value.toString())));
    }

    @Override
    public Value decode(Data data) {
        int code = data.next();
        return Value.of(ids.getOrDefault(code, "code-%02x".formatted(code)));
    }

    @Override
    public boolean reachesFf() {
        return codes.containsValue(Data.FF);
    }
}
