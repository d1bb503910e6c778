package org.displayhub.driver.lg.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.displayhub.api.Texts;
import org.displayhub.api.Value;
import org.displayhub.api.ValueType;

/** Options in an order, a byte each. How many a display wants depends on its inputs, so that is left to it. */
record RankingCodec(ChoiceCodec item) implements Codec {
    @Override
    public ValueType type() {
        return new ValueType.Items(item.type());
    }

    @Override
    public List<Integer> encode(Value value) {
        List<Value> items = ((Value.Items) value).items();
        if (items.size() < 2 || Set.copyOf(items).size() < items.size()) {
            throw new IllegalArgumentException(
                    Texts.quote(value.toString()) + " is not an order: name two or more, and each only once");
        }
        return items.stream().flatMap(one -> item.encode(one).stream()).toList();
    }

    @Override
    public Value decode(Data data) {
        List<Value> items = new ArrayList<>();
        do {
            items.add(item.decode(data));
        } while (data.remaining() > 0);
        return new Value.Items(items);
    }
}
