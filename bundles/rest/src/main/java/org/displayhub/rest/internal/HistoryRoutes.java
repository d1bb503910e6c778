package org.displayhub.rest.internal;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import org.displayhub.api.HubException;
import org.displayhub.api.Outcome;
import org.displayhub.api.Value;
import org.displayhub.api.history.History;
import org.displayhub.api.spi.Parts;

/** Past commands and changes of status. */
record HistoryRoutes(Parts parts) {
    private static final long DEFAULT_LIMIT = 100;

    List<Route> routes() {
        return List.of(Route.of("GET", "/history", this::find));
    }

    private Reply find(Call call) {
        call.allowInQuery("display", "kind", "origin", "outcome", "before", "limit");
        History.Query query = new History.Query(
                given(call, "display").orElse(null),
                given(call, "kind")
                        .map(word -> Enums.parse("kind", word, History.Kind.values(), History.Kind::id))
                        .orElse(null),
                given(call, "origin").orElse(null),
                given(call, "outcome")
                        .map(word -> Enums.parse("outcome", word, Outcome.values(), Outcome::id))
                        .orElse(null),
                number(call, "before").orElse(null),
                (int) Math.min(number(call, "limit").orElse(DEFAULT_LIMIT), Integer.MAX_VALUE));
        return JsonReply.ok(parts.require(History.class, "displayhub-history").find(query).stream()
                .map(HistoryRoutes::json)
                .iterator());
    }

    /** A form sends its blank fields too. */
    private static Optional<String> given(Call call, String name) {
        return call.parameter(name).filter(text -> !text.isEmpty());
    }

    private static Optional<Long> number(Call call, String name) {
        Optional<String> text = given(call, name);
        if (text.isPresent() && !text.get().matches("[0-9]{1,18}")) {
            throw HubException.invalid(name, "must be a whole number above zero");
        }
        return text.map(Long::valueOf);
    }

    private static ObjectNode json(History.Entry entry) {
        History.Fact fact = entry.fact();
        ObjectNode json = Json.object()
                .put("id", entry.id())
                .put("time", fact.time().toString())
                .put("kind", fact.kind().id())
                .put("display", fact.display());
        if (fact instanceof History.Commanded command) {
            json.put("command", command.command())
                    .put("origin", command.origin())
                    .put("channel", command.channel())
                    .put("action", command.action().id());
            Value value = command.value();
            if (value != null) {
                json.putPOJO("value", value.plain());
            }
            json.put("withheld", command.withheld())
                    .put("outcome", command.outcome().id())
                    .put("message", command.message());
        } else if (fact instanceof History.Became became) {
            json.put("status", became.status().state().name())
                    .put("statusDetail", became.status().detail().name())
                    .put("statusMessage", became.status().message());
        } else if (fact instanceof History.Gap gap) {
            json.put("lost", gap.lost()).put("message", gap.message());
        }
        return json;
    }
}
