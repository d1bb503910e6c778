package org.displayhub.driver.lg.internal.wire;

import java.time.Clock;
import java.time.Duration;
import java.time.ZoneId;
import org.displayhub.api.driver.DeviceContext;
import org.displayhub.api.driver.Failure;
import org.displayhub.api.driver.Request;
import org.displayhub.api.driver.Step;
import org.displayhub.driver.lg.internal.model.Line;
import org.displayhub.driver.lg.internal.model.Order;

/** Asks one set, and waits for its reply. */
public final class SetLine implements Line {
    private final DeviceContext context;
    private final Addressee set;
    private final Duration timeout;
    private final Debts debts;

    public SetLine(DeviceContext context) {
        this(context, Addressee.of(context.config()), context.timing().timeout());
    }

    private SetLine(DeviceContext context, Addressee set, Duration timeout) {
        this.context = context;
        this.set = set;
        this.timeout = timeout;
        this.debts = new Debts(context.memory());
    }

    public Addressee set() {
        return set;
    }

    /** Returns this line for a request that may well go unanswered. */
    public SetLine brief() {
        return new SetLine(context, set, context.timing().timeout().dividedBy(4));
    }

    /** Returns this line for a request whose reply the set may hold until it has started. */
    public SetLine patient() {
        return new SetLine(context, set, context.timing().timeout().multipliedBy(5));
    }

    /** Returns whether other displays wait while this one does. */
    public boolean isShared() {
        return !context.neighbours().isEmpty();
    }

    @Override
    public Step<String> ask(Order order) {
        return exchange(order)
                .then(reply -> reply.ok()
                        ? Step.of(reply.data())
                        : Step.fail(
                                Failure.Kind.UNAVAILABLE,
                                "%s answered NG to '%s': it lacks this, or its input or mode rules it out for now"
                                        .formatted(set, order)));
    }

    /** Yields the reply, be it OK or NG. */
    public Step<Reply> exchange(Order order) {
        return debts.fenceBefore(order)
                .map(fence -> send(fence).discard().recover(Failure.Kind.SILENT, silence -> {
                    // The old reply has now had twice its time.
                    debts.cancel(fence);
                    debts.cancel(order);
                    return Step.done();
                }))
                .orElseGet(Step::done)
                .andThen(() -> send(order));
    }

    @Override
    public DeviceContext context() {
        return context;
    }

    @Override
    public Clock clock() {
        return Clock.system(ZoneId.systemDefault());
    }

    private Step<Reply> send(Order order) {
        ReplyFinder finder = new ReplyFinder(order, set);
        byte[] bytes = set.encode(order);
        Request request = order.change() ? Request.change(bytes, finder) : Request.query(bytes, finder);
        boolean owedBefore = debts.isOwed(order);
        // Noted first, since core tells the driver nothing of a wait that it cuts short.
        debts.incur(order);
        return Step.ask(request.expecting(finder::answers).within(timeout))
                .either(
                        frame -> {
                            if (!owedBefore) {
                                debts.cancelAll();
                            }
                            return Step.of(finder.read(frame));
                        },
                        failure -> Step.fail(failure.kind(), "%s, '%s': %s".formatted(set, order, failure.message())));
    }
}
