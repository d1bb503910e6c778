package org.displayhub.rest.internal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.OutputStream;
import org.displayhub.api.HubException;

/** Reads JSON strictly, and writes it. */
final class Json {
    static final int MAX_DEPTH = 32;
    static final int MAX_TOKENS = 20_000;
    static final int MAX_NAME_OR_NUMBER = 256;

    private static final ObjectMapper MAPPER = JsonMapper.builder(JsonFactory.builder()
                    .streamReadConstraints(StreamReadConstraints.builder()
                            .maxNestingDepth(MAX_DEPTH)
                            .maxTokenCount(MAX_TOKENS)
                            .maxNameLength(MAX_NAME_OR_NUMBER)
                            .maxNumberLength(MAX_NAME_OR_NUMBER)
                            .build())
                    .disable(StreamWriteFeature.AUTO_CLOSE_TARGET, StreamWriteFeature.FLUSH_PASSED_TO_STREAM)
                    .build())
            .enable(DeserializationFeature.FAIL_ON_READING_DUP_TREE_KEY)
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .build();

    private Json() {}

    static ObjectNode object() {
        return MAPPER.createObjectNode();
    }

    /** Returns the tree of booleans, numbers, strings, and collections and maps of those. */
    static JsonNode tree(Object plain) {
        return MAPPER.valueToTree(plain);
    }

    static void write(Object value, OutputStream out) throws IOException {
        MAPPER.writeValue(out, value);
    }

    /** Reads exactly one JSON object, or throws a 400. */
    static ObjectNode parse(byte[] body) {
        try (JsonParser parser = MAPPER.createParser(body)) {
            return parse(parser);
        } catch (IOException e) {
            throw new Problem(400, "The body is not JSON in UTF-8.");
        }
    }

    /** Jackson's messages quote the input, which may be a password, so none of them is passed on. */
    private static ObjectNode parse(JsonParser parser) {
        try {
            JsonNode root = MAPPER.readTree(parser);
            if (!(root instanceof ObjectNode object)) {
                throw new Problem(400, "The body must be a JSON object.");
            } else if (parser.nextToken() != null) {
                throw new Problem(400, "The body goes on after its JSON object" + at(parser.currentTokenLocation()));
            }
            return object;
        } catch (MismatchedInputException duplicate) {
            String pointer = parser.getParsingContext().pathAsPointer().toString();
            throw HubException.invalid(pointer.substring(1).replace('/', '.'), "is given twice");
        } catch (StreamConstraintsException e) {
            throw new Problem(
                    400,
                    "The body is beyond a limit: nesting %d deep, %d tokens, or %d characters in a name or number."
                            .formatted(MAX_DEPTH, MAX_TOKENS, MAX_NAME_OR_NUMBER));
        } catch (IOException | NumberFormatException e) {
            throw new Problem(400, "The body is not valid JSON" + at(parser.currentLocation()));
        }
    }

    private static String at(JsonLocation location) {
        return " (line " + location.getLineNr() + ", column " + location.getColumnNr() + ").";
    }
}
