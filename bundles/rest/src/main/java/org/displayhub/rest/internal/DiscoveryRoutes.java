package org.displayhub.rest.internal;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.stream.Stream;
import org.displayhub.api.HubException;
import org.displayhub.api.access.Role;
import org.displayhub.api.discovery.Discovery;
import org.displayhub.api.discovery.Scan;
import org.displayhub.api.spi.Parts;

/** Starts, shows and stops scans. */
record DiscoveryRoutes(Parts parts) {
    static final String FEATURE = "displayhub-discovery";
    private static final String SCANS = "/discovery/scans";

    List<Route> routes() {
        return Route.allFor(
                Role.ADMIN,
                Route.of("POST", SCANS, this::start),
                Route.of(
                        "GET",
                        SCANS,
                        call -> JsonReply.ok(discovery().scans().stream()
                                .map(DiscoveryRoutes::json)
                                .iterator())),
                Route.of(
                        "GET",
                        SCANS + "/{id}",
                        call -> JsonReply.ok(json(discovery().get(call.path("id"))))),
                Route.of(
                        "DELETE",
                        SCANS + "/{id}",
                        call -> JsonReply.ok(json(discovery().cancel(call.path("id"))))));
    }

    private Reply start(Call call) {
        Scan scan = start(new Fields(call.json(), List.of("range", "search", "line", "driver"), List.of()));
        return JsonReply.of(202, json(scan)).withHeader("Location", Router.BASE + SCANS + "/" + scan.id());
    }

    /** A search broadcasts, so it is never what an empty body means. */
    private Scan start(Fields fields) {
        boolean search = fields.flag("search");
        boolean line = fields.text("line").isPresent();
        if (Stream.of(fields.text("range").isPresent(), search, line)
                        .filter(given -> given)
                        .count()
                != 1) {
            throw HubException.invalid("range", "give exactly one of range, search and line");
        } else if (line) {
            return discovery()
                    .probeLine(
                            fields.requiredText("line"), fields.text("driver").orElse(""));
        } else if (fields.text("driver").isPresent()) {
            throw HubException.invalid("driver", "goes only with line");
        }
        return search ? discovery().search() : discovery().scan(fields.requiredText("range"));
    }

    private Discovery discovery() {
        return parts.require(Discovery.class, FEATURE);
    }

    private static ObjectNode json(Scan scan) {
        return Json.object()
                .put("id", scan.id())
                .put("kind", scan.kind().id())
                .put("target", scan.target())
                .put("state", scan.state().id())
                .put("done", scan.done())
                .put("total", scan.total())
                .put("found", scan.found())
                .put("message", scan.message())
                .put("started", scan.started().toString());
    }
}
