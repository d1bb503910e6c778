package org.displayhub.rest.internal;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;

/** The OpenAPI document, merged from one file a part. */
final class ApiDocument {
    private static final List<String> PARTS =
            List.of("hub", "discovery", "fleet", "automation", "alerts", "history", "access");

    private ApiDocument() {}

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
