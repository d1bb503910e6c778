package org.displayhub.driver.hitachi.internal;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import org.displayhub.api.Channels;
import org.displayhub.api.Value;
import org.displayhub.api.ValueType;
import org.displayhub.api.driver.DeviceContext;
import org.displayhub.api.driver.Done;
import org.displayhub.api.driver.Failure;
import org.displayhub.api.driver.Step;
import org.displayhub.driver.hitachi.internal.model.Control;
import org.displayhub.driver.hitachi.internal.model.Encoding;
import org.displayhub.driver.hitachi.internal.model.Mapping;
import org.displayhub.driver.hitachi.internal.wire.Frame;
import org.displayhub.driver.hitachi.internal.wire.Line;
import org.displayhub.driver.hitachi.internal.wire.Reply;
import org.jspecify.annotations.Nullable;

/** Carries out a channel's actions by the frames that its model maps them to. */
final class Controls {
    private final DeviceContext context;
    private final Line line;
    private final PowerSwitch power;
    private final HourMeter hourMeter;

    Controls(DeviceContext context, Line line, PowerSwitch power) {
        this.context = context;
        this.line = line;
        this.power = power;
        this.hourMeter = new HourMeter(context, line);
    }

    Step<Value> read(Control control) {
        Mapping mapping = control.mapping();
        if (mapping instanceof Mapping.Power main) {
            return power.read(main.type());
        } else if (mapping instanceof Mapping.Toggle toggle) {
            return line.read(toggle.type()).map(word -> Value.of(word != toggle.off()));
        } else if (mapping instanceof Mapping.Selection selection) {
            return line.read(selection.type())
                    .map(word -> Value.of(selection.option(word).orElseGet(() -> unlisted(word))));
        } else if (mapping instanceof Mapping.Readout readout) {
            return number(readout.type(), readout.encoding());
        } else if (mapping instanceof Mapping.Hours hours) {
            return hourMeter.read(hours).map(Value::of);
        } else if (mapping instanceof Mapping.Faults faults) {
            return line.get(faults.type()).then(reply -> {
                power.statusAnswered(reply.isSuccess());
                return reply.orFail().map(word -> faults(faults, word));
            });
        }
        return level(control).then(level -> number(level.type(), level.encoding()));
    }

    Step<Value> write(Control control, Value value) {
        Mapping mapping = control.mapping();
        if (mapping instanceof Mapping.Power main) {
            return power.write(main.type(), value);
        } else if (mapping instanceof Mapping.Toggle toggle) {
            Frame frame = Frame.set(toggle.type(), value.equals(Value.of(true)) ? toggle.on() : toggle.off());
            return change(frame, control.channel().destructive()).map(done -> value);
        } else if (mapping instanceof Mapping.Selection selection) {
            return option(control, value)
                    .then(option -> select(control, selection, option).map(done -> Value.of(option.id())));
        }
        long target = ((Value.Int) value).value();
        return level(control)
                .then(level ->
                        new Walk(context, line, control.channel(), level.type(), level.encoding(), target).start());
    }

    Step<Done> step(Control control, boolean up) {
        Step<Integer> type = control.mapping() instanceof Mapping.Move move
                ? Step.of(move.type())
                : level(control).map(Mapping.Level::type);
        return type.then(
                moved -> change(Frame.step(moved, up), control.channel().destructive()));
    }

    /** No execute is sent twice, even after a NAK: most of them reset, erase or overwrite something. */
    Step<Done> execute(Control control, @Nullable Value value) {
        Mapping mapping = control.mapping();
        if (mapping instanceof Mapping.Trigger trigger) {
            return execute(trigger.type());
        } else if (mapping instanceof Mapping.Reset reset) {
            return execute(reset.type()).accept(done -> context.recheck(reset.channel()));
        }
        return option(control, value).then(option -> {
            if (mapping instanceof Mapping.Triggers triggers) {
                return execute(code(triggers.types(), option));
            } else if (mapping instanceof Mapping.Indexed indexed) {
                return change(Frame.set(indexed.indexType(), code(indexed.codes(), option)), false)
                        .andThen(() -> execute(indexed.type()));
            }
            return mapping instanceof Mapping.Selection selection
                    ? select(control, selection, option)
                    : unmapped(control);
        });
    }

    /** Finds the option in the model, which also has those that dropped out of the display's own list. */
    static Step<ValueType.Option> option(Control control, @Nullable Value value) {
        if (!(control.channel().type() instanceof ValueType.Choice choice) || value == null) {
            return Step.fail(Failure.Kind.INVALID, control.channel().id() + " needs one of its options");
        }
        try {
            Value id = new ValueType.Choice(choice.options(), false).accept(value);
            return Step.of(choice.find(id.toString()).orElseThrow());
        } catch (IllegalArgumentException e) {
            return Step.fail(Failure.Kind.INVALID, control.channel().id() + ": " + e.getMessage());
        }
    }

    private Step<Done> select(Control control, Mapping.Selection selection, ValueType.Option option) {
        return change(
                Frame.set(selection.type(), code(selection.codes(), option)),
                control.channel().destructive() || option.destructive());
    }

    private Step<Done> execute(int type) {
        return change(Frame.execute(type), true);
    }

    private Step<Done> change(Frame frame, boolean onlyOnce) {
        return (onlyOnce ? line.once(frame) : line.change(frame))
                .then(Reply::orFail)
                .discard();
    }

    private Step<Value> number(int type, Encoding encoding) {
        return line.read(type).map(word -> Value.of(encoding.decode(word)));
    }

    private Step<Mapping.Level> level(Control control) {
        if (control.mapping() instanceof Mapping.InputLevel levels) {
            return line.read(levels.inputType()).then(input -> {
                Integer type = levels.types().get(input);
                return type == null
                        ? Step.fail(
                                Failure.Kind.REFUSED,
                                "the model has no " + control.channel().id() + " for input " + unlisted(input))
                        : Step.of(new Mapping.Level(type, levels.encoding()));
            });
        }
        return control.mapping() instanceof Mapping.Level level ? Step.of(level) : unmapped(control);
    }

    private static Value faults(Mapping.Faults faults, int word) {
        Mapping.Fault fault = faults.codes().getOrDefault(word, new Mapping.Fault(unlisted(word), "error"));
        return Value.of(word == 0 ? List.of() : List.of(Channels.fault(fault.part(), fault.severity())));
    }

    /** Keeps a code visible that the model does not list. */
    private static String unlisted(int word) {
        return "code-%04x".formatted(word);
    }

    private static int code(Map<String, Integer> codes, ValueType.Option option) {
        return requireNonNull(codes.get(option.id()));
    }

    private static <T> Step<T> unmapped(Control control) {
        return Step.fail(
                Failure.Kind.UNSUPPORTED,
                "the model has no such command for " + control.channel().id());
    }
}
