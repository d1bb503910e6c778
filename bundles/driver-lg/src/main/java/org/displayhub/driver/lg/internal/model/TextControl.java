package org.displayhub.driver.lg.internal.model;

import org.displayhub.api.Channel;
import org.displayhub.api.Texts;
import org.displayhub.api.Value;
import org.displayhub.api.driver.Step;

/**
 * A reply that is text, not hex.
 *
 * @param version whether six digits are shown as {@code 04.13.50}
 */
record TextControl(Channel channel, Code code, boolean version) implements Control {
    @Override
    public Step<Value> read(Line line) {
        Order order = code.reading();
        return line.ask(order).map(reply -> {
            String text = Texts.printable(
                    reply.substring(Math.min(reply.length(), 2 * order.echo())).strip());
            return Value.of(version ? text.replaceFirst("^(\\d\\d)(\\d\\d)(\\d\\d)$", "$1.$2.$3") : text);
        });
    }
}
