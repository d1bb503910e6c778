package org.displayhub.driver.hitachi.internal;

import java.util.Map;
import org.displayhub.api.driver.DeviceContext;
import org.displayhub.api.driver.Failure;
import org.displayhub.api.driver.Step;
import org.displayhub.driver.hitachi.internal.model.Mapping;
import org.displayhub.driver.hitachi.internal.wire.Line;

/** Reads hour counters. Most models split one over two types, a byte in each; some give it whole in the low one. */
final class HourMeter {
    private static final int MAX_TRIES = 3;

    private final Line line;
    private final Map<String, String> memory;

    HourMeter(DeviceContext context, Line line) {
        this.line = line;
        this.memory = context.memory();
    }

    Step<Integer> read(Mapping.Hours hours) {
        return hours.high().isEmpty()
                ? line.read(hours.low())
                : high(hours.high().getAsInt())
                        .then(first -> read(hours.low(), hours.high().getAsInt(), first, MAX_TRIES));
    }

    /** A low byte belongs to a high one only if that was the same before and after it. */
    private Step<Integer> read(int lowType, int highType, int before, int tries) {
        return line.read(lowType)
                .then(low -> low > 0xFF
                        ? Step.of(low)
                        : high(highType).then(after -> {
                            if (after == before) {
                                return Step.of(after * 256 + low);
                            }
                            return tries > 1
                                    ? read(lowType, highType, after, tries - 1)
                                    : Step.fail(Failure.Kind.GARBLED, "the hour counter keeps changing");
                        }));
    }

    /** A refusal means that there is no high byte, unless the projector has given one before. */
    private Step<Integer> high(int type) {
        String seen = "hours." + type;
        return line.get(type).then(reply -> {
            if (reply.isSuccess()) {
                memory.put(seen, "");
            }
            return reply.isRefusal() && !memory.containsKey(seen) ? Step.of(0) : reply.orFail();
        });
    }
}
