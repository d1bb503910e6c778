package org.displayhub.driver.lg.internal.model;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.displayhub.api.Channel;
import org.displayhub.api.Value;
import org.displayhub.api.driver.Done;
import org.displayhub.api.driver.Failure;
import org.displayhub.api.driver.Step;
import org.jspecify.annotations.Nullable;

/** Gathers {@code faults} from other channels. One that the display does not have is no fault. */
record FaultSummary(Channel channel, List<Control> sources, List<Rule> rules) implements Control {
    /** How many reads pass over a source that has never answered, since each try costs the link a timeout. */
    private static final int REST = 20;

    /** A source's note in the display's memory is this, or the number of reads that it still rests. */
    private static final String ANSWERS = "answers";

    /** A fault that stands while a channel reads as {@code sign}, or holds that as an item or a field. */
    record Rule(String source, Value sign, Value fault) {
        boolean holds(@Nullable Value reading) {
            return sign.equals(reading)
                    || (reading instanceof Value.Items list && list.items().contains(sign))
                    || (reading instanceof Value.Fields named && named.fields().containsValue(sign));
        }
    }

    @Override
    public Step<Value> read(Line line) {
        Round round = new Round(line);
        return Step.each(sources, round::ask).andThen(round::result);
    }

    /** One read of all sources. */
    private final class Round {
        private final Line line;
        private final Map<String, String> memory;
        private final Map<String, Value> readings = new HashMap<>();
        private final Map<String, Failure> unanswered = new LinkedHashMap<>();

        Round(Line line) {
            this.line = line;
            this.memory = line.context().memory();
        }

        Step<Done> ask(Control source) {
            String id = source.channel().id();
            String key = "faults." + id;
            String note = memory.getOrDefault(key, "0");
            boolean answers = note.equals(ANSWERS);
            if (!answers && Integer.parseInt(note) > 0) {
                memory.put(key, String.valueOf(Integer.parseInt(note) - 1));
                return Step.done();
            }
            return source.read(line)
                    .either(
                            value -> {
                                memory.put(key, ANSWERS);
                                readings.put(id, value);
                                line.context().report(id, value);
                                return Step.done();
                            },
                            failure -> {
                                // A lost reply from a source that does answer must not clear its fault.
                                if (!answers && isUnanswered(failure)) {
                                    unanswered.put(key, failure);
                                    return Step.done();
                                }
                                return Steps.isNo(failure) ? Step.done() : Step.fail(failure);
                            });
        }

        Step<Value> result() {
            if (!unanswered.isEmpty() && unanswered.size() == sources.size()) {
                // The display may only be asleep, which is no reason to stop watching its fans.
                return Step.fail(unanswered.values().iterator().next());
            }
            unanswered.keySet().forEach(key -> memory.put(key, String.valueOf(REST)));
            if (readings.isEmpty()) {
                return Step.fail(
                        Failure.Kind.REFUSED, "not available: the display tells nothing of its fans and sensors");
            }
            return Step.of(Value.of(rules.stream()
                    .filter(rule -> rule.holds(readings.get(rule.source())))
                    .map(Rule::fault)
                    .toList()));
        }
    }

    private static boolean isUnanswered(Failure failure) {
        return failure.kind() == Failure.Kind.SILENT || failure.kind() == Failure.Kind.GARBLED;
    }
}
