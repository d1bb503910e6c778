package org.displayhub.driver.hitachi.internal;

import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import org.displayhub.api.Power;
import org.displayhub.api.Value;
import org.displayhub.api.driver.DeviceContext;
import org.displayhub.api.driver.Done;
import org.displayhub.api.driver.Failure;
import org.displayhub.api.driver.Step;
import org.displayhub.api.driver.WakeOnLan;
import org.displayhub.driver.hitachi.internal.wire.Frame;
import org.displayhub.driver.hitachi.internal.wire.Line;
import org.displayhub.driver.hitachi.internal.wire.Reply;

/**
 * Power, with the warm-up that the protocol does not report: a projector on its way up refuses commands, or ignores
 * them. What is known lives in core's memory, so a driver swap during warm-up changes nothing.
 */
final class PowerSwitch {
    private static final String PHASE = "power";
    private static final String SINCE = "power.since";
    private static final String READY = "power.ready";
    private static final String DEEP_STANDBY = "power.deepStandby";

    private final Line line;
    private final Map<String, String> memory;
    private final Duration transition;
    private final Optional<Step<Done>> wake;

    PowerSwitch(DeviceContext context, Line line) {
        this.line = line;
        this.memory = context.memory();
        this.transition = context.timing().transition();
        this.wake = WakeOnLan.of(context);
    }

    Step<Value> read(int type) {
        return line.get(type)
                .either(this::interpret, failure -> {
                    boolean starting = Line.isSilence(failure) && isStill(Power.WARMING);
                    return starting ? Step.of(Power.WARMING) : Step.<Power>fail(failure);
                })
                .map(power -> enter(power).value());
    }

    Step<Value> write(int type, Value value) {
        boolean on = value.equals(Power.ON.value());
        return line.change(Frame.set(type, on ? 1 : 0))
                .then(Reply::orFail)
                .either(
                        ack -> {
                            enter(on ? Power.WARMING : Power.COOLING);
                            return Step.of(value);
                        },
                        failure -> on ? wakeIfAbsent(failure) : Step.fail(failure));
    }

    /** Returns whether it was on when last asked. */
    boolean isOn() {
        return isIn(Power.ON);
    }

    /** Notes that the projector took a change, which it does not while it warms up. */
    void served() {
        if (isOn()) {
            memory.put(READY, "true");
        }
    }

    /** Notes how a get of the error status fared. If standby refuses it too, it is no sign of warm-up. */
    void statusAnswered(boolean answered) {
        if (isIn(Power.OFF)) {
            memory.put(DEEP_STANDBY, Boolean.toString(!answered));
        }
    }

    /** Asks whether the projector is on and past its start-up, so that a refusal is not due to power. */
    Step<Boolean> isSteady() {
        if (!isOn() || (isStill(Power.ON) && !Boolean.parseBoolean(memory.get(READY)))) {
            return Step.of(false);
        }
        return read(Frame.POWER).then(power -> power.equals(Power.ON.value()) ? answers(Frame.INPUT) : Step.of(false));
    }

    private Step<Power> interpret(Reply reply) {
        if (reply.kind() == Reply.Kind.NOT_NOW && isStill(Power.COOLING)) {
            return Step.of(Power.COOLING);
        } else if (reply.kind() == Reply.Kind.NOT_NOW && mayBeWarming()) {
            return Step.of(Power.WARMING);
        }
        return reply.orFail().then(word -> switch (word) {
            case 0 -> offOrWarming();
            case 1 ->
                mayBeWarming() ? answers(Frame.INPUT).map(on -> on ? Power.ON : Power.WARMING) : Step.of(Power.ON);
            case 2 -> Step.of(Power.COOLING);
            default -> Step.fail(Failure.Kind.GARBLED, "%04X is no power state".formatted(word));
        });
    }

    /** Some projectors say off until they are up. Power is asked last, as warm-up may end between the two gets. */
    private Step<Power> offOrWarming() {
        if (!isStill(Power.WARMING) || Boolean.parseBoolean(memory.get(DEEP_STANDBY))) {
            return Step.of(Power.OFF);
        }
        return answers(Frame.ERROR_STATUS)
                .then(answered -> answered
                        ? line.read(Frame.POWER).map(word -> word == 1 ? Power.WARMING : Power.OFF)
                        : Step.of(Power.WARMING));
    }

    /** Warm-up shows in what is refused: the input, which works when on, and the error status, which does in standby. */
    private Step<Boolean> answers(int type) {
        return line.get(type).map(Reply::isSuccess).recover(Failure.Kind.SILENT, silence -> Step.of(false));
    }

    /** The packet alone may not light the projector, so the failure stands and core sends power-on again. */
    private Step<Value> wakeIfAbsent(Failure failure) {
        boolean absent = failure.kind() == Failure.Kind.UNREACHABLE || failure.kind() == Failure.Kind.SILENT;
        return (absent ? wake.orElseGet(Step::done) : Step.done()).andThen(() -> Step.fail(failure));
    }

    /** From standby, the remote may have started it. */
    private boolean mayBeWarming() {
        return !memory.containsKey(PHASE) || isIn(Power.OFF) || isStill(Power.WARMING);
    }

    private boolean isIn(Power phase) {
        return phase.name().equals(memory.get(PHASE));
    }

    /** Returns whether it is in this phase, and not for longer than a transition takes. */
    private boolean isStill(Power phase) {
        return isIn(phase)
                && System.nanoTime() - Long.parseLong(memory.getOrDefault(SINCE, "0")) < transition.toNanos();
    }

    private Power enter(Power phase) {
        if (!isIn(phase)) {
            // Found on at first contact, it has most likely been on for long.
            memory.put(READY, Boolean.toString(!memory.containsKey(PHASE)));
            memory.put(PHASE, phase.name());
            memory.put(SINCE, Long.toString(System.nanoTime()));
        }
        return phase;
    }
}
