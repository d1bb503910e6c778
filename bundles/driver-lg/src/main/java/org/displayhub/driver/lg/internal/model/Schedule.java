package org.displayhub.driver.lg.internal.model;

import static org.displayhub.api.Action.EXECUTE;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.displayhub.api.Channel;
import org.displayhub.api.Value;
import org.displayhub.api.ValueType;
import org.displayhub.api.driver.Done;
import org.displayhub.api.driver.Failure;
import org.displayhub.api.driver.Step;

/**
 * A numbered list in the display, such as its on timers. It is read entry by entry, and edited by three more channels.
 *
 * @param extra a second command that holds more fields of each entry, as {@code fu} does a timer's input
 * @param master the switch that turns the list on
 * @param needsMaster whether some displays hide the list while that is off
 */
record Schedule(Channel channel, int size, Column main, Optional<Column> extra, Control master, boolean needsMaster)
        implements Control {
    /** Plus an entry's number. */
    static final int READ = 0xF0;
    /** Plus an entry's number; on its own it deletes all. */
    private static final int DELETE = 0xE0;

    static final String NUMBER = "number";

    /** A command, and the fields that it holds. */
    record Column(Code code, RecordCodec codec) {
        Order reading(int number) {
            // The index takes the place of the first byte, but a read always ends in ff.
            return Order.read(code.command(), indexed(READ + number), 0);
        }

        private List<Integer> indexed(int index) {
            return Data.join(List.of(index), Collections.nCopies(Math.max(1, codec.width() - 1), Data.FF));
        }

        /** Yields nothing for an empty entry. Manuals disagree on whether the reply begins with the index. */
        private Step<Optional<Value>> read(Line line, int number) {
            return Steps.unlessNo(Steps.read(line, reading(number), data -> {
                boolean echo = data.remaining() == codec.width() && data.startsWith(READ + number);
                if (echo || data.remaining() > codec.width()) {
                    data.expect(List.of(READ + number));
                }
                return data.isBlank() ? Step.fail(Failure.Kind.UNAVAILABLE, "empty") : Steps.whole(codec, data);
            }));
        }
    }

    /** Returns the type of the list, whose entries carry their numbers and may lack the extra fields. */
    static ValueType type(int size, Column main, Optional<Column> extra) {
        List<ValueType.Field> fields = new ArrayList<>(main.codec().type().fields());
        fields.add(0, new ValueType.Field(NUMBER, "Number", ValueType.Range.of(1, size), true));
        fields(extra).forEach(field -> fields.add(new ValueType.Field(field.id(), field.label(), field.type(), false)));
        return new ValueType.Items(new ValueType.Fields(fields));
    }

    /** Returns this control, and those that add, delete and clear. */
    List<Control> withEdits() {
        ValueType entry = new ValueType.Fields(Stream.concat(main.codec().type().fields().stream(), fields(extra))
                .toList());
        return List.of(
                this,
                new ActionControl(edit("add", entry), this::add),
                new ActionControl(
                        edit("delete", ValueType.Range.of(1, size)),
                        (line, number) -> delete(line, (int) ((Value.Int) number).value())),
                new ActionControl(edit("clear", ValueType.NONE).asDestructive(), (line, none) -> delete(line, 0)));
    }

    @Override
    public Step<Value> read(Line line) {
        return readFrom(line, 1, List.of())
                .then(entries -> entries.isEmpty() ? empty(line) : Step.of(Value.of(entries)));
    }

    /** Reads every entry, since a delete may leave a gap. */
    private Step<List<Value>> readFrom(Line line, int number, List<Value> found) {
        return entry(line, number).then(entry -> {
            List<Value> all = Stream.concat(found.stream(), entry.stream()).toList();
            return number == size
                    ? Step.of(all)
                    : Step.pause(Duration.ZERO).andThen(() -> readFrom(line, number + 1, all));
        });
    }

    private Step<Optional<Value>> entry(Line line, int number) {
        return main.read(line, number).then(first -> {
            if (first.isEmpty()) {
                return Step.of(first);
            }
            return extra.map(column -> column.read(line, number))
                    .orElse(Step.of(Optional.empty()))
                    .map(second -> {
                        Map<String, Value> fields = new LinkedHashMap<>(Map.of(NUMBER, Value.of(number)));
                        Stream.concat(first.stream(), second.stream())
                                .forEach(part -> fields.putAll(((Value.Fields) part).fields()));
                        return Optional.of(new Value.Fields(fields));
                    });
        });
    }

    /** {@code NG} is also what a display says in standby, so only one that answers for the switch has an empty list. */
    private Step<Value> empty(Line line) {
        return master.read(line)
                .then(on -> needsMaster && on.equals(Value.of(false))
                        ? Step.fail(
                                Failure.Kind.REFUSED,
                                "the list is empty, or hidden while "
                                        + master.channel().id() + " is off")
                        : Step.of(Value.of(List.of())));
    }

    private Step<Done> add(Line line, Value entry) {
        Step<List<Integer>> more =
                extra.map(column -> Steps.encode(column.codec(), entry)).orElse(Step.of(List.of()));
        return Steps.encode(main.codec(), entry)
                .then(first -> more.then(second -> change(line, main.code().changing(first))
                        .andThen(() -> extra.map(column -> complete(line, column, second))
                                .orElse(Step.done()))));
    }

    /** "Not now" would have core run the whole step again, and so add the entry twice. */
    private Step<Done> complete(Line line, Column column, List<Integer> bytes) {
        String lacking = fields(extra).map(ValueType.Field::id).collect(Collectors.joining(", "));
        return line.ask(column.code().changing(bytes))
                .either(
                        echo -> Step.done(),
                        failure -> Step.fail(
                                Steps.isNo(failure) ? Failure.Kind.REFUSED : failure.kind(),
                                "the entry may be in " + channel.id() + " without its " + lacking + ": "
                                        + failure.message()));
    }

    private Step<Done> delete(Line line, int number) {
        return change(line, main.code().changing(main.indexed(DELETE + number)));
    }

    /** The list is read again after a lost reply too, since the edit may have been made. */
    private Step<Done> change(Line line, Order order) {
        return line.ask(order)
                .discard()
                .either(
                        done -> recheck(line, Step.done()),
                        failure -> Steps.isNo(failure) ? Step.fail(failure) : recheck(line, Step.fail(failure)));
    }

    private Step<Done> recheck(Line line, Step<Done> ending) {
        line.context().recheck(channel.id());
        return ending;
    }

    private Channel edit(String verb, ValueType type) {
        Channel edit =
                Channel.of(channel.id() + "-" + verb, channel.label() + ": " + verb, channel.category(), type, EXECUTE);
        return channel.destructive() ? edit.asDestructive() : edit;
    }

    private static Stream<ValueType.Field> fields(Optional<Column> column) {
        return column.stream().flatMap(present -> present.codec().type().fields().stream());
    }
}
