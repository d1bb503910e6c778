package org.displayhub.core.internal.command;

import static java.util.Objects.requireNonNullElse;

import java.util.stream.Collectors;
import org.displayhub.api.Action;
import org.displayhub.api.Channel;
import org.displayhub.api.Command;
import org.displayhub.api.Outcome;
import org.displayhub.api.Value;
import org.displayhub.api.ValueType;
import org.displayhub.core.internal.host.Job;
import org.displayhub.core.internal.state.Knowledge;
import org.jspecify.annotations.Nullable;

/** Checks a command against its channel, and picks its plan. */
final class Planner {
    private Planner() {}

    /** A command that ends before anything is sent. */
    static final class Rejection extends Exception {
        private static final long serialVersionUID = 1L;
        private final Outcome outcome;

        Rejection(Outcome outcome, String message) {
            super(message, null, false, false);
            this.outcome = outcome;
        }

        Verdict.End end() {
            return new Verdict.End(outcome, String.valueOf(getMessage()));
        }
    }

    static Plan plan(Command command, Channel channel, Knowledge knowledge) throws Rejection {
        Action action = command.action() == Action.SET && !channel.can(Action.SET) && channel.can(Action.EXECUTE)
                ? Action.EXECUTE
                : command.action();
        if (!channel.can(action)) {
            String actions = channel.actions().stream().map(Action::id).collect(Collectors.joining(", "));
            throw new Rejection(Outcome.UNSUPPORTED, channel.id() + " cannot " + action.id() + "; it can " + actions);
        }
        Value given = command.value();
        return switch (action) {
            case GET -> new GetPlan(channel);
            case SET -> {
                Value value = accept(channel.id(), channel.type(), given);
                yield new SetPlan(channel, value, !confirmedIfDestructive(command, channel, value), knowledge);
            }
            case INCREMENT, DECREMENT -> {
                Value count = accept(
                        "steps", ValueType.Range.of(1, Command.MAX_STEPS), requireNonNullElse(given, Value.of(1)));
                confirmedIfDestructive(command, channel, null);
                yield new OncePlan(
                        new Job.Perform(channel, action, null),
                        (int) ((Value.Int) count).value(),
                        channel.can(Action.GET) ? channel : null);
            }
            case EXECUTE -> {
                boolean bare = given == null && (channel.type() instanceof ValueType.None || channel.can(Action.GET));
                Value value = bare ? null : accept(channel.id(), channel.type(), given);
                confirmedIfDestructive(command, channel, value);
                yield new OncePlan(new Job.Perform(channel, action, value), 1, null);
            }
        };
    }

    private static Value accept(String what, ValueType type, @Nullable Value given) throws Rejection {
        if (given == null) {
            throw new Rejection(Outcome.INVALID, what + " needs a value");
        }
        try {
            return type.accept(given);
        } catch (IllegalArgumentException e) {
            throw new Rejection(Outcome.INVALID, what + ": " + e.getMessage());
        }
    }

    /** Returns whether the command is destructive, and rejects it if it is and lacks confirmation. */
    private static boolean confirmedIfDestructive(Command command, Channel channel, @Nullable Value value)
            throws Rejection {
        boolean destructive = channel.destructive()
                || (value != null
                        && channel.type() instanceof ValueType.Choice choice
                        && choice.find(value.toString())
                                .filter(ValueType.Option::destructive)
                                .isPresent());
        require(!destructive || command.confirm(), channel.id() + " is destructive, and runs only with confirm");
        return destructive;
    }

    private static void require(boolean condition, String problem) throws Rejection {
        if (!condition) {
            throw new Rejection(Outcome.INVALID, problem);
        }
    }
}
