package org.displayhub.driver.lg.internal.model;

import java.util.function.BiFunction;
import org.displayhub.api.Action;
import org.displayhub.api.Channel;
import org.displayhub.api.Value;
import org.displayhub.api.driver.Done;
import org.displayhub.api.driver.Step;
import org.jspecify.annotations.Nullable;

/** An execute with a conversation of its own. One that takes no value is given {@code true}. */
record ActionControl(Channel channel, BiFunction<Line, Value, Step<Done>> conversation) implements Control {
    @Override
    public Step<Done> perform(Line line, Action action, @Nullable Value value) {
        return conversation.apply(line, value == null ? Value.of(true) : value);
    }
}
