package org.displayhub.driver.lg.internal.model;

import static org.displayhub.api.Action.EXECUTE;
import static org.displayhub.api.Action.INCREMENT;
import static org.displayhub.api.Action.SET;

import org.displayhub.api.Action;
import org.displayhub.api.Channel;
import org.displayhub.api.Value;
import org.displayhub.api.driver.Done;
import org.displayhub.api.driver.Failure;
import org.displayhub.api.driver.Step;
import org.jspecify.annotations.Nullable;

/**
 * A channel that is one command.
 *
 * @param partial whether a reply may go on after the value
 * @param sibling the channel to which a reading outside this one's range belongs, or empty
 */
record ValueControl(Channel channel, Code code, Codec codec, boolean partial, String sibling) implements Control {
    @Override
    public Step<Value> read(Line line) {
        return Steps.read(line, code.reading(), this::decode).then(this::ownOrSiblings);
    }

    @Override
    public Step<Value> write(Line line, Value value) {
        return Steps.encode(codec, value)
                .then(bytes -> line.ask(code.changing(bytes)).map(echo -> {
                    Value written = codec.decode(Data.of(bytes));
                    if (codec instanceof TimeCodec time && time.seconds()) {
                        // A running clock would never read back the same.
                        line.context().report(channel.id(), written);
                    }
                    return written;
                }));
    }

    @Override
    public Step<Done> perform(Line line, Action action, @Nullable Value value) {
        if (action != EXECUTE && codec instanceof NumberCodec level) {
            int step = action == INCREMENT ? level.step() : -level.step();
            return read(line).then(now -> step(line, level, ((Value.Int) now).value(), step));
        }
        return write(line, value == null ? Value.of(true) : value).discard();
    }

    /** From outside the range, the nearest value that can be set is a leap, and perhaps the wrong way. */
    private Step<Done> step(Line line, NumberCodec level, long from, int step) {
        return level.clamp(from) == from
                ? write(line, Value.of(level.clamp(from + step))).discard()
                : Step.fail(
                        Failure.Kind.REFUSED, channel.id() + " reads " + from + ", outside its range; set it instead");
    }

    private Step<Value> decode(Data data) {
        // No setting can be all ff, but a counter can.
        if (data.isBlank() && (channel.can(SET) || !(codec instanceof NumberCodec))) {
            return Step.fail(Failure.Kind.UNAVAILABLE, "the display has no value for " + channel.id());
        }
        return partial ? Step.of(codec.decode(data)) : Steps.whole(codec, data);
    }

    private Step<Value> ownOrSiblings(Value value) {
        boolean foreign = !sibling.isEmpty()
                && codec instanceof NumberCodec number
                && value instanceof Value.Int read
                && number.clamp(read.value()) != read.value();
        return foreign
                ? Step.fail(Failure.Kind.UNSUPPORTED, "this display uses another scale: see " + sibling)
                : Step.of(value);
    }
}
