package org.displayhub.rest.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Holds answers against the document. It is stricter than JSON Schema: a field that is not documented fails. */
final class OpenApi {
    static final JsonNode DOCUMENT = ApiDocument.read();

    private OpenApi() {}

    static void check(Route route, TestApi.Answer answer) {
        if (answer.status() == 500) {
            return;
        }
        JsonNode document = answer.status() == 403 ? ApiDocument.withRoles(List.of(route)) : DOCUMENT;
        JsonNode operation =
                document.path("paths").path(route.path()).path(route.method().toLowerCase(Locale.ROOT));
        JsonNode response = resolve(operation.required("responses").required("" + answer.status()));
        if (!answer.text().isEmpty()) {
            JsonNode content = response.required("content").required(answer.header("Content-Type"));
            if (answer.header("Content-Type").endsWith("json")) {
                check(content.required("schema"), answer.json());
            }
        }
    }

    private static void check(JsonNode reference, JsonNode value) {
        List<JsonNode> parts = Stream.concat(
                        Stream.of(resolve(reference)),
                        resolve(reference).path("allOf").valueStream())
                .map(OpenApi::resolve)
                .toList();
        for (JsonNode schema : parts) {
            if (schema.has("type")) {
                assertThat(schema.get("type").toString())
                        .as("type of %s", value)
                        .contains(typeOf(value));
            }
            if (schema.has("enum")) {
                assertThat(schema.get("enum")).contains(value);
            }
            schema.path("required").forEach(name -> value.required(name.asText()));
            if (schema.has("items")) {
                value.forEach(item -> check(schema.get("items"), item));
            }
        }
        if (parts.stream().anyMatch(schema -> schema.has("properties") || schema.has("additionalProperties"))) {
            value.forEachEntry((name, field) -> check(
                    parts.stream()
                            .flatMap(schema -> Stream.of(
                                    schema.path("properties").path(name), schema.path("additionalProperties")))
                            .filter(schema -> schema.isObject() && !schema.has("writeOnly"))
                            .findFirst()
                            .orElseThrow(() -> new AssertionError("undocumented field " + name + " in " + value)),
                    field));
        }
    }

    private static String typeOf(JsonNode value) {
        return value.isIntegralNumber() ? "integer" : value.getNodeType().name().toLowerCase(Locale.ROOT);
    }

    private static JsonNode resolve(JsonNode node) {
        return node.has("$ref") ? DOCUMENT.requiredAt(node.get("$ref").asText().substring(1)) : node;
    }
}
