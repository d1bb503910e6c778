package org.displayhub.rest.internal;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.displayhub.api.HubException;
import org.displayhub.api.Texts;
import org.displayhub.api.Value;

/** The fields of a request's body, by type. Null counts as absent. A complaint names the field and never its value. */
final class Fields {
    private final ObjectNode body;

    /** Refuses any field that is neither known nor to be ignored: a misspelt one would otherwise be lost in silence. */
    Fields(ObjectNode body, List<String> known, List<String> ignored) {
        this.body = body;
        body.fieldNames().forEachRemaining(name -> {
            if (!known.contains(name) && !ignored.contains(name)) {
                throw HubException.invalid(
                        Texts.printable(name), "is not a field; the fields are " + String.join(", ", known));
            }
        });
    }

    /** Returns whether the field is there, if only as null. */
    boolean mentions(String name) {
        return body.has(name);
    }

    Optional<String> text(String name) {
        return get(name, JsonNode::isTextual, "a string").map(JsonNode::textValue);
    }

    String requiredText(String name) {
        return text(name).filter(text -> !text.isBlank()).orElseThrow(() -> HubException.invalid(name, "is required"));
    }

    boolean flag(String name) {
        return get(name, JsonNode::isBoolean, "true or false")
                .map(JsonNode::booleanValue)
                .orElse(false);
    }

    Optional<Long> number(String name, long min, long max) {
        return get(
                        name,
                        node -> toValue(node) instanceof Value.Int whole
                                && whole.value() >= min
                                && whole.value() <= max,
                        "a whole number from " + min + " to " + max)
                .map(JsonNode::longValue);
    }

    List<String> texts(String name) {
        return get(
                        name,
                        node -> node.isArray() && node.valueStream().allMatch(JsonNode::isTextual),
                        "an array of strings")
                .map(array -> array.valueStream().map(JsonNode::textValue).toList())
                .orElse(List.of());
    }

    Map<String, Value> values(String name) {
        return get(name, JsonNode::isObject, "an object").map(Fields::toValues).orElse(Map.of());
    }

    /** Takes any JSON: whether it will do is for the channel to say, as the command's outcome. */
    Optional<Value> value(String name) {
        return get(name, node -> true, "anything").map(Fields::toValue);
    }

    private Optional<JsonNode> get(String name, Predicate<JsonNode> fits, String wanted) {
        Optional<JsonNode> node = Optional.ofNullable(body.get(name)).filter(found -> !found.isNull());
        if (node.isPresent() && !fits.test(node.get())) {
            throw HubException.invalid(name, "must be " + wanted);
        }
        return node;
    }

    private static Value toValue(JsonNode node) {
        if (node.isObject()) {
            return new Value.Fields(toValues(node));
        } else if (node.isArray() || node.isNull()) {
            // A null in a list has no value of its own. As an empty list, it cannot pass for a switch, number or text.
            return new Value.Items(node.valueStream().map(Fields::toValue).toList());
        } else if (node.isNumber()) {
            return Value.of(node.numberValue());
        }
        return node.isBoolean() ? new Value.Bool(node.booleanValue()) : new Value.Text(node.textValue());
    }

    private static Map<String, Value> toValues(JsonNode object) {
        Map<String, Value> values = new LinkedHashMap<>();
        object.forEachEntry((name, node) -> {
            if (!node.isNull()) {
                values.put(name, toValue(node));
            }
        });
        return values;
    }
}
