package org.displayhub.driver.lg.internal.model;

import org.displayhub.api.Action;
import org.displayhub.api.Channel;
import org.displayhub.api.Value;
import org.displayhub.api.driver.Done;
import org.displayhub.api.driver.Failure;
import org.displayhub.api.driver.Step;
import org.jspecify.annotations.Nullable;

/** A channel and the commands behind it, with the contract of {@link org.displayhub.api.driver.Device}. */
public interface Control {
    Channel channel();

    default Step<Value> read(Line line) {
        return lacks(Action.GET);
    }

    default Step<Value> write(Line line, Value value) {
        return lacks(Action.SET);
    }

    default Step<Done> perform(Line line, Action action, @Nullable Value value) {
        return lacks(action);
    }

    private <T> Step<T> lacks(Action action) {
        return Step.fail(Failure.Kind.UNSUPPORTED, channel().id() + " has no " + action.id());
    }
}
