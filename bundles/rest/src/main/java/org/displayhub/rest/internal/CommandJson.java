package org.displayhub.rest.internal;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.displayhub.api.Action;
import org.displayhub.api.Command;
import org.displayhub.api.CommandResult;
import org.displayhub.api.HubException;
import org.displayhub.api.Submission;
import org.displayhub.api.Value;
import org.jspecify.annotations.Nullable;

/** A command and its result in JSON. */
final class CommandJson {
    private static final List<String> FIELDS = List.of("channel", "action", "value", "confirm", "timeoutMs");

    private CommandJson() {}

    static Command read(ObjectNode body) {
        Fields fields = new Fields(body, FIELDS, List.of());
        return new Command(
                fields.requiredText("channel"),
                fields.text("action").map(CommandJson::action).orElse(Action.SET),
                fields.value("value").orElse(null),
                fields.flag("confirm"),
                timeout(fields),
                "");
    }

    static @Nullable Duration timeout(Fields fields) {
        return fields.number("timeoutMs", 1, Command.MAX_TIMEOUT.toMillis())
                .map(Duration::ofMillis)
                .orElse(null);
    }

    /** Writes a command as it stands now, without waiting. */
    static ObjectNode write(Submission submission) {
        if (submission.result().toCompletableFuture().isDone()) {
            return write(submission.await());
        }
        return Json.object()
                .put("id", submission.id())
                .put("display", submission.display())
                .put("pending", true);
    }

    static ObjectNode write(CommandResult result) {
        Value value = result.value();
        return Json.object()
                .put("id", result.id())
                .put("display", result.display())
                .put("pending", false)
                .put("channel", result.channel())
                .put("action", result.action().id())
                .put("outcome", result.outcome().id())
                .putPOJO("value", value == null ? null : value.plain())
                .put("message", result.message());
    }

    static ObjectNode write(List<Submission> group) {
        ObjectNode json = Json.object();
        ObjectNode results = json.putObject("results");
        group.forEach(submission -> results.set(submission.display(), write(submission)));
        return json;
    }

    private static Action action(String name) {
        return Stream.of(Action.values())
                .filter(action -> action.id().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> HubException.invalid(
                        "action",
                        Stream.of(Action.values())
                                .map(Action::id)
                                .collect(Collectors.joining(", ", "must be one of ", ""))));
    }
}
