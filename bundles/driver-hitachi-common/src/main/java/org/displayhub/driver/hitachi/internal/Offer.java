package org.displayhub.driver.hitachi.internal;

import java.util.List;
import org.displayhub.api.Action;
import org.displayhub.api.Channel;
import org.displayhub.api.ValueType;
import org.displayhub.api.driver.DeviceContext;
import org.displayhub.driver.hitachi.internal.model.Control;
import org.displayhub.driver.hitachi.internal.model.Model;

/**
 * The channels and inputs that one unit offers: its model's, less the optional ones that it keeps refusing while it is
 * on. What it has served once stays.
 */
final class Offer {
    private static final int REFUSALS_TO_DROP = 3;
    private static final int SERVED = -1;
    private static final String KEY = "refusals.";

    private final DeviceContext context;
    private final Model model;

    Offer(DeviceContext context, Model model) {
        this.context = context;
        this.model = model;
        declare();
    }

    /** Names an option of a channel, where the other methods take that or a channel's id. */
    static String option(Channel channel, String option) {
        return channel.id() + "=" + option;
    }

    /** Returns the optional channels that can be read, and that the unit has yet to serve. */
    List<Control> unproven() {
        return model.controls().stream()
                .filter(control -> control.optional()
                        && control.channel().can(Action.GET)
                        && refusals(control.channel().id()) != SERVED)
                .toList();
    }

    /** Returns whether it is neither known to be there nor dropped. */
    boolean isOpen(String item) {
        return refusals(item) != SERVED && !isDropped(item);
    }

    void served(String item) {
        count(item, SERVED);
    }

    /** A NAK is {@code conclusive}, since it has been sent three times already. */
    void refused(String item, boolean conclusive) {
        count(item, conclusive ? REFUSALS_TO_DROP : refusals(item) + 1);
    }

    private void count(String item, int refusals) {
        boolean wasDropped = isDropped(item);
        context.memory().put(KEY + item, Integer.toString(refusals));
        if (wasDropped != isDropped(item)) {
            declare();
        }
    }

    /** Most units drop nothing. They share the model's list, and are spared a look at its thousands of options. */
    private void declare() {
        boolean whole = context.memory().keySet().stream()
                .noneMatch(key -> key.startsWith(KEY) && isDropped(key.substring(KEY.length())));
        context.declare(
                whole
                        ? model.channels()
                        : model.controls().stream()
                                .filter(control -> !isDropped(control.channel().id()))
                                .map(control -> narrowed(control.channel()))
                                .toList());
    }

    /** The list is then open, since an option cannot be probed: only a set that succeeds brings it back. */
    private Channel narrowed(Channel channel) {
        if (!(channel.type() instanceof ValueType.Choice choice)) {
            return channel;
        }
        List<ValueType.Option> kept = choice.options().stream()
                .filter(option -> option.destructive() || !isDropped(option(channel, option.id())))
                .toList();
        return kept.size() == choice.options().size() ? channel : channel.withType(new ValueType.Choice(kept, true));
    }

    private boolean isDropped(String item) {
        return refusals(item) >= REFUSALS_TO_DROP;
    }

    private int refusals(String item) {
        return Integer.parseInt(context.memory().getOrDefault(KEY + item, "0"));
    }
}
