package org.displayhub.driver.lg.internal;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.displayhub.api.Address;
import org.displayhub.api.Channels;
import org.displayhub.api.Power;
import org.displayhub.api.Setting;
import org.displayhub.api.Texts;
import org.displayhub.api.Value;
import org.displayhub.api.ValueType;
import org.displayhub.api.driver.DeviceContext;
import org.displayhub.api.driver.Done;
import org.displayhub.api.driver.Failure;
import org.displayhub.api.driver.Step;
import org.displayhub.api.driver.WakeOnLan;
import org.displayhub.driver.lg.internal.model.Model;
import org.displayhub.driver.lg.internal.model.Order;
import org.displayhub.driver.lg.internal.wire.SetLine;

/**
 * Power, with the start-up that the protocol does not report: it lasts until the input can be read. What is known lives
 * in core's memory, so a driver swap during start-up changes nothing.
 */
final class PowerSwitch {
    static final Setting KEYS = new Setting(
            "powerKeys",
            "Press the remote's on or off key when the power command fails",
            ValueType.SWITCH,
            Value.of(false));
    static final Setting START_UP = new Setting(
            "startUpMs",
            "Longest time that commands wait for a set to start, beyond its power-on delay",
            new ValueType.Range(0L, 300_000L, "ms"),
            Value.of(30_000));

    /** The channel of the seconds that a set waits before it starts. */
    static final String DELAY = "power-on-delay";

    private static final String PHASE = "power";
    private static final String SINCE = "power.since";
    private static final String UNTRIED = "power.untried";
    private static final String HEARD = "power.heard";

    /** A set may answer reads a little sooner than it takes changes. */
    private static final Duration SETTLING = Duration.ofSeconds(5);

    private static final Duration MAX_DELAY = Duration.ofSeconds(250);

    private static final Order READ = Order.read("ka", List.of(0xff), 0);

    private final SetLine line;
    private final Model model;
    private final DeviceContext context;
    private final Map<String, String> memory;
    private final Optional<Step<Done>> wake;

    /** What the set last showed. */
    enum Phase {
        UNKNOWN,
        SILENT,
        OFF,
        /** It took power-on, and has yet to say that it is on. */
        DELAYED,
        /** It says that it is on, and has yet to serve a read. */
        STARTING,
        ON
    }

    PowerSwitch(SetLine line, Model model) {
        this.line = line;
        this.model = model;
        this.context = line.context();
        this.memory = context.memory();
        this.wake = WakeOnLan.of(context);
    }

    static boolean isAbsence(Failure failure) {
        return failure.kind() == Failure.Kind.SILENT || failure.kind() == Failure.Kind.UNREACHABLE;
    }

    static Order order(boolean on) {
        return Order.change("ka", List.of(on ? 1 : 0));
    }

    Step<Power> read() {
        return read(isStarting() && line.isShared() ? line.brief() : line);
    }

    Step<Power> read(SetLine via) {
        return via.ask(READ).either(data -> interpret(data, via), failure -> {
            if (isStarting()) {
                return Step.of(Power.WARMING);
            } else if (!isAbsence(failure)) {
                return Step.fail(failure);
            }
            enter(Phase.SILENT);
            return Step.fail(explained(failure));
        });
    }

    Step<Done> write(boolean on) {
        if (!on) {
            return send(false, line.isShared() && phase() == Phase.SILENT ? line.brief() : line);
        }
        // The acknowledgement is the same whether or not the set has a start-up ahead, so look first.
        Step<Done> look = isOn() ? read().either(power -> Step.done(), failure -> Step.done()) : Step.done();
        // A magic packet that cannot be sent must not keep power-on back.
        return look.andThen(this::wake)
                .either(
                        sent -> switchOn(),
                        unsent -> switchOn()
                                .either(
                                        Step::of,
                                        failure -> Step.fail(
                                                failure.kind(), failure.message() + ". " + unsent.message())));
    }

    /** Sends Wake-on-LAN, unless the set answers. */
    Step<Done> wake() {
        return phase() == Phase.SILENT || phase() == Phase.UNKNOWN ? wake.orElseGet(Step::done) : Step.done();
    }

    Phase phase() {
        return Phase.valueOf(memory.getOrDefault(PHASE, Phase.UNKNOWN.name()));
    }

    boolean isOn() {
        return phase() == Phase.ON;
    }

    /** Returns whether it is starting, and not for longer than that may take. */
    boolean isStarting() {
        Duration delay = phase() == Phase.DELAYED ? delay().orElse(MAX_DELAY) : Duration.ZERO;
        Duration limit = delay.plusMillis(START_UP.numberIn(context.config()));
        return (phase() == Phase.DELAYED || phase() == Phase.STARTING)
                && age().compareTo(limit) < 0
                && age().compareTo(context.timing().transition()) < 0;
    }

    /** Returns whether the set has ever told its power. */
    boolean wasHeard() {
        return memory.containsKey(HEARD);
    }

    /** Notes that the set took a change. */
    void served() {
        memory.remove(UNTRIED);
    }

    /** Asks whether the set is well past a recent start-up, and has taken no change since. */
    Step<Boolean> isUpButUntried() {
        return isOn()
                        && memory.containsKey(UNTRIED)
                        && age().compareTo(SETTLING) > 0
                        && age().compareTo(context.timing().transition()) < 0
                ? read().either(power -> Step.of(power == Power.ON), failure -> Step.of(false))
                : Step.of(false);
    }

    /** On a chain, a reply that is held back is not worth the neighbours' time: the read-back shows the effect. */
    private Step<Done> switchOn() {
        return send(true, line.isShared() ? line.brief() : line.patient()).accept(acknowledged -> {
            if (!isOn() && !isStarting()) {
                restart(Phase.DELAYED);
            }
        });
    }

    private Step<Power> interpret(String data, SetLine via) {
        if (!data.equals("00") && !data.equals("01")) {
            return Step.fail(Failure.Kind.GARBLED, Texts.quote(data) + " is no power state");
        }
        memory.put(HEARD, "true");
        if (data.equals("00")) {
            // With no delay to explain it, "off" may mean that power-on was dropped, and core should send it again.
            boolean delayed = phase() == Phase.DELAYED
                    && isStarting()
                    && !delay().orElse(Duration.ZERO).isZero();
            return Step.of(delayed ? Power.WARMING : off());
        } else if (phase() != Phase.UNKNOWN && !isOn()) {
            enter(Phase.STARTING);
        }
        return isStarting() ? probe(via) : Step.of(on());
    }

    private Step<Power> probe(SetLine via) {
        return model.control(Channels.INPUT.id())
                .map(input -> input.read(via)
                        .either(
                                value -> Step.of(on()),
                                failure -> Step.of(failure.kind() == Failure.Kind.GARBLED ? on() : Power.WARMING)))
                .orElseGet(() -> Step.of(on()));
    }

    private Step<Done> send(boolean on, SetLine via) {
        boolean keys = KEYS.in(context.config()).equals(Value.of(true));
        return via.ask(order(on))
                .either(
                        Step::of,
                        failure -> keys && failure.kind() != Failure.Kind.UNREACHABLE
                                ? pressKey(on, failure)
                                : Step.fail(failure))
                .either(data -> Step.done(), failure -> {
                    if (failure.kind() == Failure.Kind.UNREACHABLE) {
                        enter(Phase.SILENT);
                    }
                    return Step.fail(isAbsence(failure) ? explained(failure) : failure);
                });
    }

    /** Unlike the toggle, these keys do no harm to a set that is already there. */
    private Step<String> pressKey(boolean on, Failure ofCommand) {
        return (line.isShared() ? line.brief() : line)
                .ask(Order.change("mc", List.of(on ? 0xc4 : 0xc5)))
                .either(Step::of, failure -> Step.fail(failure.kind() == Failure.Kind.SILENT ? failure : ofCommand));
    }

    private Failure explained(Failure failure) {
        String causes;
        if (failure.kind() == Failure.Kind.SILENT) {
            causes = "If it is on, check its Set ID, that control is enabled in its service menu, that the jack is not"
                    + " for service only, and that the cable is of the right kind (crossed or straight)";
        } else if (context.address() instanceof Address.Tcp) {
            causes =
                    "Many sets leave the network in standby: use their network ready mode, or Wake-on-LAN (macAddress)";
        } else {
            causes = "Check the serial port or server";
        }
        return new Failure(failure.kind(), "off or unreachable (%s). %s".formatted(failure.message(), causes));
    }

    /** Returns the power-on delay, which a set tells only while it is on. */
    private Optional<Duration> delay() {
        if (model.control(DELAY).isEmpty()) {
            return Optional.of(Duration.ZERO);
        }
        return context.display().value(DELAY).orElse(null) instanceof Value.Int seconds
                ? Optional.of(Duration.ofSeconds(seconds.value()))
                : Optional.empty();
    }

    private Power on() {
        if (phase() == Phase.STARTING) {
            memory.put(UNTRIED, "true");
        }
        enter(Phase.ON);
        return Power.ON;
    }

    private Power off() {
        enter(Phase.OFF);
        return Power.OFF;
    }

    private void enter(Phase next) {
        if (next != phase()) {
            restart(next);
        }
    }

    private void restart(Phase phase) {
        memory.put(PHASE, phase.name());
        memory.put(SINCE, Long.toString(System.nanoTime()));
    }

    private Duration age() {
        return Duration.ofNanos(System.nanoTime() - Long.parseLong(memory.getOrDefault(SINCE, "0")));
    }
}
