package org.displayhub.driver.pjlink.internal;

import static org.displayhub.api.driver.Failure.Kind.GARBLED;
import static org.displayhub.api.driver.Failure.Kind.INVALID;
import static org.displayhub.api.driver.Failure.Kind.REFUSED;
import static org.displayhub.api.driver.Failure.Kind.SILENT;
import static org.displayhub.api.driver.Failure.Kind.UNAVAILABLE;
import static org.displayhub.api.driver.Failure.Kind.UNSUPPORTED;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.displayhub.api.Channels;
import org.displayhub.api.Texts;
import org.displayhub.api.Value;
import org.displayhub.api.ValueType;
import org.displayhub.api.driver.DeviceContext;
import org.displayhub.api.driver.Done;
import org.displayhub.api.driver.Failure;
import org.displayhub.api.driver.Step;

/** {@code INPT}, {@code INST} and {@code INNM}. The choice stays open until the list and its names are known. */
final class Inputs {
    /** How often polls may load the list again between two identifications. */
    private static final int MAX_RELOADS = 3;

    private final DeviceContext context;
    private final Wire wire;
    private final Abilities abilities;

    /** What {@code INNM} said, by code; empty where the device has no name. */
    private final Map<String, String> names = new HashMap<>();

    /** Class 2 commands that failed where their class 1 form worked. */
    private final Set<Verb> broken = EnumSet.noneOf(Verb.class);

    private int reloadsLeft;

    /** The code that was set and has not been read back yet; otherwise empty. */
    private String switchingTo = "";

    Inputs(DeviceContext context, Wire wire, Abilities abilities) {
        this.context = context;
        this.wire = wire;
        this.abilities = abilities;
        if (!abilities.inputs().open()) {
            abilities.inputs().options().forEach(option -> names.put(option.id(), option.label()));
        }
    }

    Step<Done> identify() {
        broken.clear();
        return wire.optional(load()).accept(done -> reloadsLeft = MAX_RELOADS);
    }

    /** An answer shows that the device is awake; an unlisted one, that its list has changed. */
    Step<Value> read() {
        return queryWidest(Verb.INPT_2, Verb.INPT).then(Parameters::input).then(code -> {
            if (code.equals(switchingTo)) {
                // Some devices release the mutes on a switch, and tell only once it is over.
                switchingTo = "";
                context.recheck(Channels.VIDEO_MUTE.id());
            }
            if (reloadsLeft == 0
                    || (!abilities.inputs().open()
                            && abilities.inputs().find(code).isPresent())) {
                return Step.of(Value.of(code));
            }
            reloadsLeft--;
            return wire.optional(load()).map(done -> Value.of(code));
        });
    }

    Step<Value> write(String wanted) {
        return codeOf(wanted).then(code -> {
            switchingTo = code;
            return select(code).map(done -> Value.of(code));
        });
    }

    /** {@code ERR1} to one code does not mean that the device has no inputs. */
    private Step<Done> select(String code) {
        Verb verb = code.matches("[1-5][0-9]") ? Verb.INPT : Verb.INPT_2;
        return abilities
                .ifSpoken(verb, () -> wire.set(verb, code))
                .recover(UNSUPPORTED, failure -> Step.fail(REFUSED, "input " + code + ": " + failure.message()));
    }

    private Step<String> codeOf(String wanted) {
        String code = wanted.strip().toUpperCase(Locale.ROOT);
        if (Parameters.isInputCode(code)) {
            return Step.of(code);
        }
        return load().either(done -> find(wanted, notAnInput(wanted)), failure -> {
            boolean hopeless = ErrorCode.isLasting(failure) || failure.kind() == GARBLED;
            return find(wanted, hopeless ? notAnInput(wanted) : failure);
        });
    }

    private Step<String> find(String name, Failure otherwise) {
        return abilities.inputs().find(name).map(option -> Step.of(option.id())).orElseGet(() -> Step.fail(otherwise));
    }

    private Failure notAnInput(String name) {
        List<ValueType.Option> options = abilities.inputs().options();
        return new Failure(
                INVALID,
                Texts.quote(name) + " is not "
                        + (options.isEmpty()
                                ? "an input code such as 31, and the device does not list its inputs"
                                : options.stream()
                                        .map(Object::toString)
                                        .collect(Collectors.joining(", ", "one of: ", ""))));
    }

    /** Offers as much as the device tells now, and fails if it may tell more later. */
    private Step<Done> load() {
        return modelNames()
                .then(table -> queryWidest(Verb.INST_2, Verb.INST)
                        .then(Parameters::inputs)
                        .either(codes -> loadNames(codes, table), failure -> {
                            if (abilities.inputs().options().isEmpty()) {
                                offer(table.keySet().stream().sorted().toList(), table, true);
                            }
                            return Step.fail(failure);
                        }));
    }

    private Step<Done> loadNames(List<String> codes, Map<String, String> table) {
        Function<Step<Done>, Step<Done>> offerThen = outcome -> {
            // A class 1 list from a class 2 device may lack codes that work.
            offer(codes, table, !names.keySet().containsAll(codes) || broken.contains(Verb.INST_2));
            return outcome;
        };
        return Step.each(codes, this::loadName)
                .either(done -> offerThen.apply(Step.done()), failure -> offerThen.apply(Step.fail(failure)))
                .recover(SILENT, ignoresInnm -> Step.done());
    }

    private Step<Done> loadName(String code) {
        return abilities
                .ifSpoken(Verb.INNM, () -> wire.query(Verb.INNM, code))
                .recover(UNSUPPORTED, none -> Step.of(""))
                .recover(REFUSED, none -> Step.of(""))
                .recover(GARBLED, none -> Step.of(""))
                .accept(name -> names.put(code, name));
    }

    /** Yields the table's names for the model that the user named, or else the one that the device names. */
    private Step<Map<String, String>> modelNames() {
        Map<String, String> chosen = InputNames.ofModel(context.config().model());
        if (!chosen.isEmpty()) {
            return Step.of(chosen);
        }
        String known = context.display().properties().get("modelId");
        return (known == null ? wire.query(Verb.INF2) : Step.of(known))
                .either(
                        model -> Step.of(InputNames.ofModel(model)),
                        failure -> Wire.isLocal(failure) ? Step.of(Map.of()) : Step.fail(failure));
    }

    private void offer(List<String> codes, Map<String, String> table, boolean open) {
        abilities.inputs(new ValueType.Choice(
                codes.stream().map(code -> option(code, table)).toList(), open));
    }

    /** The best name is the label; the others still select the input. */
    private ValueType.Option option(String code, Map<String, String> table) {
        List<String> all = Stream.of(
                        names.getOrDefault(code, ""), table.getOrDefault(code, ""), InputNames.generic(code))
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
        return new ValueType.Option(code, all.get(0), all.subList(1, all.size()), false);
    }

    /** Asks in class 2, which has more codes, where that works. */
    private Step<String> queryWidest(Verb wide, Verb narrow) {
        if (broken.contains(wide)) {
            return wire.query(narrow);
        }
        return abilities.ifSpoken(wide, () -> wire.query(wide)).either(Step::of, failure -> {
            if (failure.kind() == UNAVAILABLE || !Wire.isLocal(failure)) {
                return Step.fail(failure);
            }
            return wire.query(narrow).map(reply -> {
                if (abilities.mayHaveClassOf(wide)) {
                    broken.add(wide);
                }
                return reply;
            });
        });
    }
}
