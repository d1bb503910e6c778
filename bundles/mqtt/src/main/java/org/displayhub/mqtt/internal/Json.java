package org.displayhub.mqtt.internal;

import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.displayhub.api.Value;

/** The one mapper. */
final class Json {
    static final ObjectMapper MAPPER = JsonMapper.builder()
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .build();

    private Json() {}

    static ObjectNode object() {
        return MAPPER.createObjectNode();
    }

    static JsonNode tree(Object plain) {
        return MAPPER.valueToTree(plain);
    }

    /** Returns a list or record as JSON, and any other value bare. */
    static String payload(Value value) {
        return value instanceof Value.Items || value instanceof Value.Fields
                ? tree(value.plain()).toString()
                : value.toString();
    }
}
