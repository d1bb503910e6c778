package org.displayhub.driver.lg.internal.model;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.displayhub.api.Channel;
import org.displayhub.api.Value;
import org.displayhub.api.ValueType;
import org.displayhub.api.driver.Step;

/**
 * The size of a video wall, which one command sets and another reads. 1 x 1 is off.
 *
 * @param rowsFirst whether the reply gives the rows before the columns, as some manuals say
 */
record TileMode(Channel channel, Code set, Code check, boolean rowsFirst) implements Control {
    private static final ValueType SIDE = ValueType.Range.of(1, 15);
    static final ValueType TYPE = new ValueType.Fields(List.of(
            new ValueType.Field("columns", "Columns", SIDE, true), new ValueType.Field("rows", "Rows", SIDE, true)));

    @Override
    public Step<Value> read(Line line) {
        return Steps.read(line, check.reading(), data -> {
            boolean on = data.next() != 0;
            int first = Math.max(1, data.next());
            int second = Math.max(1, data.next());
            data.expectEnd();
            // A display that is off may still give its last size.
            return Step.of(!on ? size(1, 1) : rowsFirst ? size(second, first) : size(first, second));
        });
    }

    @Override
    public Step<Value> write(Line line, Value value) {
        int columns = side(value, "columns");
        int rows = side(value, "rows");
        int nibbles = columns * rows == 1 ? 0 : (columns << 4) | rows;
        return line.ask(set.changing(List.of(nibbles))).map(echo -> size(columns, rows));
    }

    private static int side(Value size, String name) {
        return (int) ((Value.Int) requireNonNull(((Value.Fields) size).fields().get(name))).value();
    }

    private static Value size(int columns, int rows) {
        Map<String, Value> fields = new LinkedHashMap<>();
        fields.put("columns", Value.of(columns));
        fields.put("rows", Value.of(rows));
        return new Value.Fields(fields);
    }
}
