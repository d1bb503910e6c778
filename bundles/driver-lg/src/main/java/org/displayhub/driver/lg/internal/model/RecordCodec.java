package org.displayhub.driver.lg.internal.model;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.displayhub.api.Value;
import org.displayhub.api.ValueType;
import org.jspecify.annotations.Nullable;

/** Named fields, one after the other. */
record RecordCodec(List<Part> parts) implements Codec {
    /**
     * One field.
     *
     * @param fallback what is written where the user leaves it out
     * @param optional whether a reply may end before it
     */
    record Part(
            String id, String label, Codec codec, @Nullable Value fallback, boolean optional) {
        ValueType.Field field() {
            return new ValueType.Field(id, label, codec.type(), fallback == null && !optional);
        }

        List<Integer> encode(Value.Fields record) {
            Value value = record.fields().getOrDefault(id, fallback);
            if (value == null) {
                throw new IllegalArgumentException(id + ": needs a value");
            }
            try {
                return codec.encode(value);
            } catch (IllegalArgumentException e) {
                throw new IllegalArgumentException(id + ": " + e.getMessage(), e);
            }
        }
    }

    @Override
    public ValueType.Fields type() {
        return new ValueType.Fields(parts.stream().map(Part::field).toList());
    }

    @Override
    public List<Integer> encode(Value value) {
        return parts.stream()
                .flatMap(part -> part.encode((Value.Fields) value).stream())
                .toList();
    }

    @Override
    public Value.Fields decode(Data data) {
        Map<String, Value> fields = new LinkedHashMap<>();
        for (Part part : parts) {
            if (!part.optional() || data.remaining() > 0) {
                fields.put(part.id(), part.codec().decode(data));
            }
        }
        return new Value.Fields(fields);
    }

    @Override
    public int width() {
        return parts.stream().mapToInt(part -> part.codec().width()).sum();
    }

    @Override
    public boolean reachesFf() {
        return parts.stream().allMatch(part -> part.codec().reachesFf());
    }
}
