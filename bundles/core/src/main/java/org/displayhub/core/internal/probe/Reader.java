package org.displayhub.core.internal.probe;

import org.displayhub.api.Channel;
import org.displayhub.api.Value;
import org.displayhub.api.driver.Device;
import org.displayhub.api.driver.Effect;
import org.displayhub.api.driver.Failure;
import org.displayhub.api.driver.Request;
import org.displayhub.api.driver.Step;

/** The device of an errand: it has no channels, and may change nothing. */
interface Reader extends Device {

    Failure HARMFUL = new Failure(Failure.Kind.INVALID, "the driver tried to send a change, and a probe only reads");

    /** Returns the step, cut off where it would first change something. */
    static <T> Step<T> harmless(Step<T> step) {
        if (!(step instanceof Step.Await<T> next)) {
            return step;
        }
        if (next.effect() instanceof Effect.Wake || (next.effect() instanceof Request request && request.isChange())) {
            return Step.fail(HARMFUL);
        }
        return new Step.Await<>(
                next.effect(),
                reply -> harmless(next.next().apply(reply)),
                failure -> harmless(next.failed().apply(failure)));
    }

    @Override
    default Step<Value> read(Channel channel) {
        return Step.fail(Failure.Kind.UNSUPPORTED, "a probe has no channels");
    }

    @Override
    default Step<Value> write(Channel channel, Value value) {
        return Step.fail(HARMFUL);
    }
}
