package org.displayhub.driver.lg.internal.wire;

import java.time.Clock;
import java.util.Set;
import java.util.stream.Collectors;
import org.displayhub.api.driver.DeviceContext;
import org.displayhub.api.driver.Failure;
import org.displayhub.api.driver.Request;
import org.displayhub.api.driver.Step;
import org.displayhub.driver.lg.internal.model.Line;
import org.displayhub.driver.lg.internal.model.Order;

/** Tells every set and awaits no reply, for the length of one command. */
public final class BroadcastLine implements Line {
    /** A running clock cannot be confirmed by a read, only by each set's acknowledgement. */
    private static final Set<String> CLOCK = Set.of("fa", "fx");

    private final SetLine everyone;
    private boolean sent;
    private boolean wantedReply;

    public BroadcastLine(SetLine everyone) {
        this.everyone = everyone;
    }

    /** Yields what a set would have answered, so that a command of several orders goes on. That proves nothing. */
    @Override
    public Step<String> ask(Order order) {
        if (!order.change() || CLOCK.contains(order.command())) {
            wantedReply = true;
            return Step.fail(
                    Failure.Kind.UNSUPPORTED,
                    "this needs each set's own reply: add the sets as displays, each with its setId");
        }
        return Step.ask(Request.broadcast(everyone.set().encode(order))).map(nothing -> {
            sent = true;
            return order.data().stream().map("%02x"::formatted).collect(Collectors.joining());
        });
    }

    /** Returns whether the command needed a reply before it had sent anything. */
    public boolean isUnfit() {
        return wantedReply && !sent;
    }

    @Override
    public DeviceContext context() {
        return everyone.context();
    }

    @Override
    public Clock clock() {
        return everyone.clock();
    }
}
