package org.displayhub.rest.internal;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import org.displayhub.api.access.Role;

/** The OpenAPI document, merged from one file a part. */
final class ApiDocument {
    private static final List<String> PARTS =
            List.of("hub", "discovery", "fleet", "automation", "alerts", "history", "access");

    private ApiDocument() {}

    /** Returns the document with each route's role, which so cannot differ from the one that is enforced. */
    static JsonNode withRoles(List<Route> routes) {
        JsonNode whole = read();
        for (Route route : routes) {
            JsonNode found =
                    whole.path("paths").path(route.path()).path(route.method().toLowerCase(Locale.ROOT));
            if (route.needsToken() && found instanceof ObjectNode operation) {
                operation
                        .putArray("security")
                        .addObject()
                        .putArray("token")
                        .add(route.role().id());
                if (route.role() != Role.READ_ONLY) {
                    operation
                            .withObjectProperty("responses")
                            .putObject("403")
                            .put("$ref", "#/components/responses/Forbidden");
                }
            }
        }
        return whole;
    }

    static JsonNode read() {
        ObjectMapper mapper = new ObjectMapper();
        JsonNode whole = Json.object();
        for (String part : PARTS) {
            try (InputStream in = ApiDocument.class.getResourceAsStream("openapi/" + part + ".json")) {
                mapper.readerForUpdating(whole).readValue(requireNonNull(in, part));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return whole;
    }
}
