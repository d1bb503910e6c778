package org.displayhub.driver.lg.internal.model;

import org.displayhub.api.Channel;
import org.displayhub.api.Setting;
import org.displayhub.api.Value;
import org.displayhub.api.driver.Step;

/** A switch whose polarity differs between displays, so that an option turns it round. */
record InvertibleSwitch(Control inner, Setting option) implements Control {
    @Override
    public Channel channel() {
        return inner.channel();
    }

    @Override
    public Step<Value> read(Line line) {
        return inner.read(line).map(value -> turned(line, value));
    }

    @Override
    public Step<Value> write(Line line, Value value) {
        return inner.write(line, turned(line, value)).map(written -> value);
    }

    private Value turned(Line line, Value value) {
        return Value.of(!value.equals(option.in(line.context().config())));
    }
}
