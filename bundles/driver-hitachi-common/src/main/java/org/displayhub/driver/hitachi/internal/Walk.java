package org.displayhub.driver.hitachi.internal;

import java.time.Duration;
import org.displayhub.api.Channel;
import org.displayhub.api.Value;
import org.displayhub.api.driver.DeviceContext;
import org.displayhub.api.driver.Done;
import org.displayhub.api.driver.Failure;
import org.displayhub.api.driver.Step;
import org.displayhub.driver.hitachi.internal.model.Encoding;
import org.displayhub.driver.hitachi.internal.wire.Frame;
import org.displayhub.driver.hitachi.internal.wire.Line;
import org.displayhub.driver.hitachi.internal.wire.Reply;

/**
 * Brings a level to a target, which the protocol can do only by steps. A get costs as much as a step, so it steps in
 * runs and reads between them.
 */
final class Walk {
    /** Keeps the gets at 3 % of a long walk, and bounds the steps that are spent against a limit. */
    private static final int MAX_RUN = 32;

    /** From this distance on, one more get to learn the size of a step is cheap, and overshooting would not be. */
    private static final int WORTH_MEASURING = 20;

    /** Runs that end no nearer than an earlier one, as when someone else turns the same knob. */
    private static final int MAX_SETBACKS = 3;

    /** How long a projector may take to show steps that it has acknowledged. */
    private static final Duration SETTLE = Duration.ofMillis(200);

    private final DeviceContext context;
    private final Line line;
    private final Channel channel;
    private final int type;
    private final Encoding encoding;
    private final long target;
    private long nearest = Long.MAX_VALUE;
    private int setbacks;
    private int stalls;
    private boolean stepped;

    Walk(DeviceContext context, Line line, Channel channel, int type, Encoding encoding, long target) {
        this.context = context;
        this.line = line;
        this.channel = channel;
        this.type = type;
        this.encoding = encoding;
        this.target = target;
    }

    Step<Value> start() {
        // Steps are checked by the get after them, but nothing would check a walk that takes none.
        return line.glance(type)
                .then(word -> encoding.decode(word) == target ? line.recheck(type) : Step.of(word))
                .map(this::report)
                .then(level -> from(level, MAX_RUN));
    }

    private Step<Value> from(int level, int maxRun) {
        long distance = Math.abs(target - level);
        if (distance == 0) {
            return Step.of(Value.of(level));
        } else if (distance >= nearest && ++setbacks > MAX_SETBACKS) {
            return stop(level, "it does not come nearer to " + target);
        }
        nearest = Math.min(nearest, distance);
        boolean measure = !context.memory().containsKey(sizeKey()) && distance >= WORTH_MEASURING;
        int count = measure ? 1 : (int) Math.max(1, Math.min(maxRun, distance / size()));
        return run(level, target > level, count).then(reached -> judge(level, count, reached));
    }

    private Step<Value> judge(int before, int count, int level) {
        int moved = (level - before) * Long.signum(target - before);
        if (moved == 0) {
            // A single step may have been acknowledged and dropped.
            return ++stalls > 1 || count > 1 ? stop(level, "that is the projector's limit") : from(level, 1);
        } else if (moved < 0) {
            return stop(level, "it moved away from " + target);
        } else if (count > 1 && moved < count * size()) {
            // It met a limit, or steps were lost. One more step tells which.
            return from(level, 1);
        }
        context.memory().put(sizeKey(), Integer.toString((moved + count - 1) / count));
        return count == 1 && moved > Math.abs(target - before) ? between(before, level) : from(level, MAX_RUN);
    }

    /** One step crossed the target, so it ends on the nearer side. */
    private Step<Value> between(int before, int level) {
        boolean back = Math.abs(target - before) < Math.abs(target - level);
        return (back ? run(level, before > level, 1) : Step.of(level))
                .then(end -> end == target
                        ? Step.of(Value.of(end))
                        : stop(end, "it moves in steps of " + size() + ", which miss " + target));
    }

    /** Takes steps, and yields where they led. */
    private Step<Integer> run(int level, boolean up, int count) {
        int predicted = level + (up ? count : -count) * size();
        return steps(Frame.step(type, up), count)
                .recover(Failure.Kind.UNAVAILABLE, this::refused)
                .recover(Failure.Kind.REFUSED, this::refused)
                .andThen(() -> line.glance(type))
                .then(word -> encoding.decode(word) == predicted
                        ? Step.of(word)
                        : Step.pause(SETTLE).andThen(() -> line.recheck(type)))
                .either(word -> Step.of(report(word)), failure -> Step.fail(stepped ? failure.midway() : failure));
    }

    /** The pause is where power-off passes and a newer target takes over. */
    private Step<Done> steps(Frame step, int count) {
        return line.change(step)
                .then(Reply::orFail)
                .accept(acknowledged -> stepped = true)
                .andThen(() ->
                        count == 1 ? Step.done() : Step.pause(Duration.ZERO).andThen(() -> steps(step, count - 1)));
    }

    /** A projector may refuse the step beyond its limit, in the same words as when it is merely occupied. */
    private Step<Done> refused(Failure failure) {
        return line.read(type)
                .either(
                        word -> Step.fail(
                                failure.kind(), stoppedAt(report(word), "that is the limit, or " + failure.message())),
                        unreadable -> Step.fail(failure));
    }

    private Step<Value> stop(int level, String why) {
        return Step.fail(Failure.Kind.REFUSED, stoppedAt(level, why));
    }

    private String stoppedAt(int level, String why) {
        return channel.id() + " stopped at " + level + ": " + why;
    }

    private int report(int word) {
        int level = encoding.decode(word);
        context.report(channel.id(), Value.of(level));
        return level;
    }

    /** Returns how far one step was last seen to move this level. */
    private int size() {
        return Integer.parseInt(context.memory().getOrDefault(sizeKey(), "1"));
    }

    private String sizeKey() {
        return "step." + type;
    }
}
