package org.displayhub.driver.lg.internal.model;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.displayhub.api.Channel;
import org.displayhub.api.Value;
import org.displayhub.api.driver.Done;
import org.displayhub.api.driver.Failure;
import org.displayhub.api.driver.Step;

/** Gathers {@code faults} from other channels. One that the display does not have is no fault. */
record FaultSummary(Channel channel, List<Control> sources, List<Rule> rules) implements Control {
    /** How many reads pass over a source that has never answered, since each try costs the link a timeout. */
    private static final int REST = 20;

    private static final String ANSWERS = "answers";

    /** A fault that stands while a channel reads as {@code sign}, or holds that as an item or a field. */
    record Rule(String source, Value sign, Value fault) {
        boolean holds(Value reading) {
            return reading.equals(sign)
                    || (reading instanceof Value.Items list && list.items().contains(sign))
                    || (reading instanceof Value.Fields named && named.fields().containsValue(sign));
        }
    }

    @Override
    public Step<Value> read(Line line) {
        return gather(line, sources, Map.of()).then(readings -> {
            if (readings.isEmpty()) {
                return Step.fail(
                        Failure.Kind.REFUSED, "not available: the display tells nothing of its fans and sensors");
            }
            return Step.of(Value.of(rules.stream()
                    .filter(rule -> readings.containsKey(rule.source()) && rule.holds(readings.get(rule.source())))
                    .map(Rule::fault)
                    .toList()));
        });
    }

    private static Step<Map<String, Value>> gather(Line line, List<Control> left, Map<String, Value> readings) {
        if (left.isEmpty()) {
            return Step.of(readings);
        }
        return ask(line, left.get(0)).then(reading -> {
            Map<String, Value> all = new HashMap<>(readings);
            reading.ifPresent(value -> all.put(left.get(0).channel().id(), value));
            Step<Done> turn = left.size() > 1 ? Step.pause(Duration.ZERO) : Step.done();
            return turn.andThen(() -> gather(line, left.subList(1, left.size()), all));
        });
    }

    private static Step<Optional<Value>> ask(Line line, Control source) {
        Map<String, String> memory = line.context().memory();
        String key = "faults." + source.channel().id();
        String note = memory.getOrDefault(key, "0");
        boolean answers = note.equals(ANSWERS);
        if (!answers && Integer.parseInt(note) > 0) {
            memory.put(key, String.valueOf(Integer.parseInt(note) - 1));
            return Step.of(Optional.empty());
        }
        return source.read(line)
                .either(
                        value -> {
                            memory.put(key, ANSWERS);
                            line.context().report(source.channel().id(), value);
                            return Step.of(Optional.of(value));
                        },
                        failure -> {
                            boolean unclear =
                                    failure.kind() == Failure.Kind.SILENT || failure.kind() == Failure.Kind.GARBLED;
                            // A lost reply from a source that does answer must not clear its fault.
                            if (unclear && !answers) {
                                memory.put(key, String.valueOf(REST));
                            } else if (!Steps.isNo(failure)) {
                                return Step.fail(failure);
                            }
                            return Step.of(Optional.empty());
                        });
    }
}
