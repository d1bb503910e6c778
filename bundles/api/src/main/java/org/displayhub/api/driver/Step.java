package org.displayhub.api.driver;

import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.osgi.annotation.versioning.ProviderType;

/**
 * A conversation with a device, as a value: it does nothing until core runs it. Core connects when needed, keeps the
 * gap and the timeouts, and lets nothing else onto the link until the step ends or {@linkplain #pause pauses}.
 *
 * <pre>{@code
 * Step.ask(Request.query(ascii("VOL?\r"), LINES)).map(reply -> Value.of(parse(reply)))
 * }</pre>
 *
 * <p>The records below are public for core alone, and any release may change them.
 *
 * @param <T> what it yields
 */
@ProviderType
public sealed interface Step<T> {
    /** A conversation that ended well. */
    record Result<T>(T value) implements Step<T> {}

    /** A conversation that ended badly. */
    record Failed<T>(Failure failure) implements Step<T> {}

    /** A conversation that needs core to do something, and goes on with the reply (empty if none) or the failure. */
    record Await<T>(Effect effect, Function<byte[], Step<T>> next, Function<Failure, Step<T>> failed)
            implements Step<T> {}

    static <T> Step<T> of(T value) {
        return new Result<>(value);
    }

    static Step<Done> done() {
        return of(Done.DONE);
    }

    static <T> Step<T> fail(Failure failure) {
        return new Failed<>(failure);
    }

    static <T> Step<T> fail(Failure.Kind kind, String message) {
        return fail(new Failure(kind, message));
    }

    /** Sends a request and yields the frame that answers it. */
    static Step<byte[]> ask(Request request) {
        return await(request);
    }

    /**
     * Frees the link for at least this long; zero just gives others a turn. A long conversation pauses often, since this
     * is where a power command gets through and a newer set takes over.
     */
    static Step<Done> pause(Duration duration) {
        return await(new Effect.Pause(duration)).discard();
    }

    /** Closes the connection, so that the next request opens a new one. In a handshake, that starts it again. */
    static Step<Done> reconnect() {
        return await(new Effect.Reconnect()).discard();
    }

    /** Sends a Wake-on-LAN packet; it needs no connection. */
    static Step<Done> wake(String macAddress, String host, int port) {
        return await(new Effect.Wake(macAddress, host, port)).discard();
    }

    /** Runs a step for each item in turn, pausing between them, and stops at the first failure. */
    static <I> Step<Done> each(List<I> items, Function<I, Step<?>> step) {
        if (items.isEmpty()) {
            return done();
        }
        List<I> rest = items.subList(1, items.size());
        return step.apply(items.get(0))
                .andThen(() -> rest.isEmpty() ? done() : pause(Duration.ZERO).andThen(() -> each(rest, step)));
    }

    private static Step<byte[]> await(Effect effect) {
        return new Await<>(effect, Step::of, Step::fail);
    }

    /** Goes on from this step's result; a failure skips {@code next}. */
    default <R> Step<R> then(Function<? super T, Step<R>> next) {
        return either(next, Step::fail);
    }

    /** As {@link #then}, where the result is of no interest. */
    default <R> Step<R> andThen(Supplier<Step<R>> next) {
        return then(ignored -> next.get());
    }

    default <R> Step<R> map(Function<? super T, R> change) {
        return then(value -> of(change.apply(value)));
    }

    /** Hands the result to {@code action}, and yields nothing. */
    default Step<Done> accept(Consumer<? super T> action) {
        return then(value -> {
            action.accept(value);
            return done();
        });
    }

    default Step<Done> discard() {
        return andThen(Step::done);
    }

    /** Goes on from a failure of one kind; any other passes through. */
    default Step<T> recover(Failure.Kind kind, Function<Failure, Step<T>> instead) {
        return either(Step::of, failure -> failure.kind() == kind ? instead.apply(failure) : fail(failure));
    }

    /** Goes on from this step, however it ends. */
    default <R> Step<R> either(Function<? super T, Step<R>> next, Function<Failure, Step<R>> failed) {
        if (this instanceof Await<T> waiting) {
            return new Await<>(
                    waiting.effect(),
                    reply -> waiting.next().apply(reply).either(next, failed),
                    failure -> waiting.failed().apply(failure).either(next, failed));
        }
        return this instanceof Result<T> result
                ? next.apply(result.value())
                : failed.apply(((Failed<T>) this).failure());
    }
}
