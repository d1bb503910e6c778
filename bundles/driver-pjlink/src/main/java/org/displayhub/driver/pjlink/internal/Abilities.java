package org.displayhub.driver.pjlink.internal;

import static org.displayhub.api.driver.Failure.Kind.SILENT;
import static org.displayhub.api.driver.Failure.Kind.UNSUPPORTED;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.displayhub.api.Action;
import org.displayhub.api.Channel;
import org.displayhub.api.Channels;
import org.displayhub.api.Power;
import org.displayhub.api.ValueType;
import org.displayhub.api.driver.DeviceContext;
import org.displayhub.api.driver.Done;
import org.displayhub.api.driver.Failure;
import org.displayhub.api.driver.Step;

/**
 * What one device has turned out to have, and so which channels it shows. Until it says otherwise it has everything,
 * so that no command needs to wait for identification.
 */
final class Abilities {
    // Keys in the display's memory.
    private static final String CLASS = "class";
    private static final String LACKS = "lacks ";
    private static final String READ_ONLY = "lacks set ";

    private final DeviceContext context;
    private final Wire wire;
    private final Map<String, String> memory;
    private Channel input = Channels.INPUT;
    private int lamps = 1;
    private boolean ignoredClassQuery;

    /** Starts from the channels that the display had before a swap. */
    Abilities(DeviceContext context, Wire wire) {
        this.context = context;
        this.wire = wire;
        this.memory = context.memory();
        for (Channel known : context.channels()) {
            Catalog.find(known.id()).ifPresent(entry -> lamps = Math.max(lamps, entry.lamp()));
            if (known.id().equals(input.id()) && known.type() instanceof ValueType.Choice) {
                input = input.withType(known.type());
            }
        }
    }

    /** Goes on only if the device has the command's class, asking it first if need be. */
    <T> Step<T> ifSpoken(Verb verb, Supplier<Step<T>> step) {
        Step<Done> classKnown = verb.pjlinkClass() == 1 || memory.containsKey(CLASS) ? Step.done() : askClass();
        return classKnown.andThen(() -> mayHaveClassOf(verb)
                ? step.get()
                : Step.fail(UNSUPPORTED, "this needs PJLink class 2, and the device is class 1"));
    }

    Step<Done> askClass() {
        return wire.query(Verb.CLSS)
                .map(Parameters::pjlinkClass)
                .either(Step::of, this::assumeClass)
                .accept(number -> {
                    memory.put(CLASS, number.toString());
                    context.property("pjlinkClass", number.toString());
                    declare();
                });
    }

    /** A device that will not tell is class 1. One silence proves nothing: devices fall silent round a power change. */
    private Step<Integer> assumeClass(Failure failure) {
        boolean willNotTell = ErrorCode.isLasting(failure) || (failure.kind() == SILENT && ignoredClassQuery);
        ignoredClassQuery = failure.kind() == SILENT;
        return willNotTell && !memory.containsKey(CLASS) ? Step.of(1) : Step.fail(failure);
    }

    boolean mayHaveClassOf(Verb verb) {
        return verb.pjlinkClass() == 1 || !"1".equals(memory.get(CLASS));
    }

    /** Removes the channels of a command that the device lacks. */
    void drop(Catalog.Entry entry) {
        if (entry.verb() != Verb.POWR && (!entry.channel().needsPower() || mayBeOn())) {
            learn(LACKS + entry.verb());
        }
    }

    void makeReadOnly(Channel channel) {
        if (mayBeOn()) {
            learn(READ_ONLY + channel.id());
        }
    }

    /** Whether the device has refused this form of a command, such as {@code AVMT 1}. */
    boolean lacks(String form) {
        return memory.containsKey(LACKS + form);
    }

    void refused(String form) {
        if (mayBeOn()) {
            learn(LACKS + form);
        }
    }

    /** Forgets what was missing, because another device or new firmware answers now. */
    void startAfresh() {
        memory.keySet().removeIf(key -> key.startsWith(LACKS));
        declare();
    }

    ValueType.Choice inputs() {
        return (ValueType.Choice) input.type();
    }

    void inputs(ValueType.Choice choice) {
        input = input.withType(choice);
        declare();
    }

    void lamps(int count) {
        lamps = count;
        declare();
    }

    void declare() {
        List<Channel> channels = Catalog.ENTRIES.stream()
                .filter(entry -> entry.lamp() <= lamps
                        && mayHaveClassOf(entry.verb())
                        && !lacks(entry.verb().name()))
                .map(entry -> entry.verb() == Verb.INPT ? input : entry.channel())
                .map(channel -> memory.containsKey(READ_ONLY + channel.id()) ? readOnly(channel) : channel)
                .toList();
        if (!channels.equals(context.channels())) {
            context.declare(channels);
        }
    }

    private void learn(String fact) {
        memory.put(fact, "");
        declare();
    }

    /** Some devices answer with the wrong error code while they are not on, so nothing is concluded then. */
    private boolean mayBeOn() {
        return context.display()
                .value(Channels.POWER.id())
                .map(Power.ON.value()::equals)
                .orElse(true);
    }

    private static Channel readOnly(Channel channel) {
        return Channel.of(channel.id(), channel.label(), channel.category(), channel.type(), Action.GET)
                .polledEvery(channel.pollEvery());
    }
}
