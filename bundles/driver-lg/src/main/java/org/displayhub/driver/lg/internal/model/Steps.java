package org.displayhub.driver.lg.internal.model;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.displayhub.api.Texts;
import org.displayhub.api.Value;
import org.displayhub.api.driver.Failure;
import org.displayhub.api.driver.Step;

/** Turns the complaints of codecs into failures. */
final class Steps {
    private Steps() {}

    /** Asks, and decodes what follows the echo. */
    static <T> Step<T> read(Line line, Order order, Function<Data, Step<T>> decoder) {
        return line.ask(order).then(text -> {
            try {
                Data data = new Data(text.strip());
                data.expect(order.data().subList(0, order.echo()));
                return decoder.apply(data);
            } catch (IllegalArgumentException e) {
                return Step.fail(
                        Failure.Kind.GARBLED,
                        "the reply " + Texts.quote(text) + " to '" + order + "' makes no sense: " + e.getMessage());
            }
        });
    }

    /** Decodes all of the data. */
    static Step<Value> whole(Codec codec, Data data) {
        Value value = codec.decode(data);
        data.expectEnd();
        return Step.of(value);
    }

    static Step<List<Integer>> encode(Codec codec, Value value) {
        try {
            return Step.of(codec.encode(value));
        } catch (IllegalArgumentException e) {
            return Step.fail(Failure.Kind.INVALID, String.valueOf(e.getMessage()));
        }
    }

    /** Returns whether the display said {@code NG}. */
    static boolean isNo(Failure failure) {
        return failure.kind() == Failure.Kind.UNAVAILABLE || failure.kind() == Failure.Kind.REFUSED;
    }

    /** Yields nothing where the display says {@code NG}. */
    static <T> Step<Optional<T>> unlessNo(Step<T> step) {
        return step.either(
                value -> Step.of(Optional.of(value)),
                failure -> isNo(failure) ? Step.of(Optional.empty()) : Step.fail(failure));
    }
}
