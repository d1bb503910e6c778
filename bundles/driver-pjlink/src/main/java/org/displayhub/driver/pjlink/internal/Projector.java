package org.displayhub.driver.pjlink.internal;

import static org.displayhub.api.driver.Failure.Kind.GARBLED;
import static org.displayhub.api.driver.Failure.Kind.REFUSED;
import static org.displayhub.api.driver.Failure.Kind.UNSUPPORTED;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.displayhub.api.Action;
import org.displayhub.api.Channel;
import org.displayhub.api.Channels;
import org.displayhub.api.Power;
import org.displayhub.api.Value;
import org.displayhub.api.driver.Device;
import org.displayhub.api.driver.DeviceContext;
import org.displayhub.api.driver.Done;
import org.displayhub.api.driver.Request;
import org.displayhub.api.driver.Step;
import org.jspecify.annotations.Nullable;

/** One PJLink projector or flat panel: which command does what. */
final class Projector implements Device {
    /** A text that the device gives about itself. */
    private record Property(Verb verb, String name) {}

    private static final Property MODEL = new Property(Verb.INF2, "modelId");
    private static final Property SERIAL = new Property(Verb.SNUM, "serialNumber");
    private static final Property FIRMWARE = new Property(Verb.SVER, "firmwareVersion");
    private static final List<Property> PROPERTIES = List.of(
            new Property(Verb.NAME, "name"),
            new Property(Verb.INF1, "vendor"),
            MODEL,
            new Property(Verb.INFO, "info"),
            SERIAL,
            FIRMWARE);

    /** Where one of these changes, the device may have gained a command. */
    private static final Set<Property> IDENTITY = Set.of(MODEL, SERIAL, FIRMWARE);

    private final DeviceContext context;
    private final Login login;
    private final Wire wire;
    private final Abilities abilities;
    private final Inputs inputs;
    private final Mutes mutes;

    Projector(DeviceContext context, Options options, RandomGenerator random) {
        this.context = context;
        login = new Login(context, options, random);
        wire = new Wire(context, login, options.charset());
        abilities = new Abilities(context, wire);
        inputs = new Inputs(context, wire, abilities);
        mutes = new Mutes(context, wire, abilities);
        abilities.declare();
        if (options.notificationPort() != 0) {
            context.listen(options.notificationPort());
        }
    }

    @Override
    public Step<Value> read(Channel channel) {
        return on(channel, verb -> switch (verb) {
            case POWR -> wire.query(verb).then(Parameters::power);
            case INPT -> inputs.read();
            case AVMT -> mutes.read(channel);
            case FREZ -> wire.query(verb).then(Parameters::onOff);
            case ERST -> faults();
            case LAMP -> lamps(channel);
            case FILT -> wire.query(verb).then(Parameters::hours);
            case IRES, RRES -> wire.query(verb).then(Parameters::resolution);
            case RLMP, RFIL -> wire.query(verb).then(Parameters::partNumbers);
            default -> cannot(Action.GET, channel);
        });
    }

    @Override
    public Step<Value> write(Channel channel, Value value) {
        boolean on = value.equals(Value.of(true)) || value.equals(Power.ON.value());
        return on(channel, verb -> switch (verb) {
            case POWR, FREZ -> wire.set(verb, on ? "1" : "0").map(done -> value);
            case INPT -> inputs.write(value.toString());
            case AVMT -> mutes.write(channel, on);
            default -> cannot(Action.SET, channel);
        });
    }

    @Override
    public Step<Done> perform(Channel channel, Action action, @Nullable Value value) {
        return on(channel, verb -> switch (verb) {
            case SVOL, MVOL -> wire.set(verb, action == Action.INCREMENT ? "1" : "0");
            default -> cannot(action, channel);
        });
    }

    @Override
    public Step<Value> raw(String request) {
        return wire.raw(request);
    }

    @Override
    public Step<Done> identify() {
        return wire.optional(abilities.askClass())
                .andThen(() -> Step.each(PROPERTIES, property -> wire.optional(learn(property))))
                .andThen(() -> Step.pause(Duration.ZERO))
                .andThen(inputs::identify);
    }

    @Override
    public Optional<Step<Done>> handshake() {
        return Optional.of(login.handshake());
    }

    @Override
    public Request seal(Request request) {
        return login.seal(request);
    }

    @Override
    public void notified(byte[] datagram) {
        List<Channel> changed = switch (Reply.of(datagram).body()) {
            case "POWR", "LKUP" -> List.of(Channels.POWER);
            case "INPT" -> List.of(Channels.INPUT, Channels.VIDEO_MUTE);
            case "ERST" -> List.of(Channels.FAULTS);
            default -> List.of();
        };
        changed.forEach(channel -> context.recheck(channel.id()));
    }

    /** Runs a channel's command, and drops the channel if the device turns out not to have it. */
    private <T> Step<T> on(Channel channel, Function<Verb, Step<T>> step) {
        Catalog.Entry entry = Catalog.find(channel.id()).orElse(null);
        if (entry == null) {
            return Step.fail(UNSUPPORTED, "PJLink has no channel " + channel.id());
        }
        return abilities.ifSpoken(entry.verb(), () -> step.apply(entry.verb())).recover(UNSUPPORTED, failure -> {
            if (ErrorCode.ERR1.caused(failure)) {
                abilities.drop(entry);
            }
            return Step.fail(failure);
        });
    }

    private Step<Done> learn(Property property) {
        return abilities
                .ifSpoken(property.verb(), () -> wire.query(property.verb()))
                .accept(text -> {
                    String before = context.display().properties().get(property.name());
                    if (IDENTITY.contains(property) && before != null && !before.equals(text)) {
                        abilities.startAfresh();
                    }
                    context.property(property.name(), text);
                });
    }

    /** A device too broken to give its error status is not healthy. */
    private Step<Value> faults() {
        return wire.query(Verb.ERST)
                .then(Parameters::faults)
                .recover(
                        REFUSED,
                        failure -> ErrorCode.ERR4.caused(failure)
                                ? Step.of(Value.of(List.of(Channels.fault("other", "error"))))
                                : Step.fail(failure));
    }

    /** One reply holds every lamp. */
    private Step<Value> lamps(Channel wanted) {
        return wire.query(Verb.LAMP).then(Parameters::lamps).then(lamps -> {
            abilities.lamps(lamps.size());
            Map<String, Value> values = new LinkedHashMap<>();
            for (int number = 1; number <= lamps.size(); number++) {
                Parameters.Lamp lamp = lamps.get(number - 1);
                values.put(Channels.lampHours(number).id(), Value.of(lamp.hours()));
                if (lamp.lit() != null) {
                    values.put(Catalog.lampLit(number), Value.of(lamp.lit()));
                }
            }
            values.forEach(context::report);
            Value value = values.get(wanted.id());
            return value == null ? Step.fail(GARBLED, "the device's reply leaves out " + wanted.id()) : Step.of(value);
        });
    }

    private static <T> Step<T> cannot(Action action, Channel channel) {
        return Step.fail(UNSUPPORTED, "PJLink cannot " + action.id() + " " + channel.id());
    }
}
