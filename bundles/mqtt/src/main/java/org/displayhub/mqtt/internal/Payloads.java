package org.displayhub.mqtt.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.displayhub.api.Action;
import org.displayhub.api.Channel;
import org.displayhub.api.Command;
import org.displayhub.api.HubException;
import org.displayhub.api.Texts;
import org.displayhub.api.Value;
import org.displayhub.api.ValueType;
import org.jspecify.annotations.Nullable;

/** Reads the payload of a command: a bare value, a JSON value, or an object with {@code value} or {@code action}. */
final class Payloads {
    static final int MAX_BYTES = 16_384;
    private static final List<String> FIELDS = List.of("value", "action", "timeoutMs", "id");
    private static final int MAX_ID = 200;

    private Payloads() {}

    /**
     * Returns the payload as an object with some of {@link #FIELDS}.
     *
     * @throws HubException if it is too long, or begins as JSON and is none
     */
    static JsonNode envelope(byte[] payload) {
        if (payload.length > MAX_BYTES) {
            throw HubException.invalid("payload", "is longer than " + MAX_BYTES + " bytes");
        }
        String text = new String(payload, UTF_8).strip();
        if (Stream.of("{", "[", "\"").noneMatch(text::startsWith)) {
            return Json.object().put("value", text);
        }
        try {
            JsonNode json = Json.MAPPER.readTree(text);
            return json.has("value") || json.has("action")
                    ? json
                    : Json.object().set("value", json);
        } catch (JsonProcessingException e) {
            throw HubException.invalid("payload", "is not JSON: " + Texts.printable(e.getOriginalMessage(), 200));
        }
    }

    /** Returns the sender's own name for a command, to be repeated in its result. */
    static Optional<JsonNode> id(JsonNode envelope) {
        return Optional.ofNullable(envelope.get("id"))
                .filter(id -> id.toString().length() <= MAX_ID);
    }

    /**
     * Returns the command in an envelope.
     *
     * @param known the channel's description, if there is one
     * @throws HubException naming the field at fault
     */
    static Command command(String channel, Optional<Channel> known, JsonNode envelope) {
        envelope.fieldNames().forEachRemaining(field -> {
            if (field.equals("confirm")) {
                throw HubException.invalid(field, "destructive commands do not run over MQTT");
            } else if (!FIELDS.contains(field)) {
                throw HubException.invalid(Texts.quote(field), "is not one of " + String.join(", ", FIELDS));
            }
        });
        if (envelope.has("id") && id(envelope).isEmpty()) {
            throw HubException.invalid("id", "is longer than " + MAX_ID + " characters");
        }
        Action action =
                envelope.hasNonNull("action") ? action(envelope.path("action").asText()) : Action.SET;
        Value value = envelope.hasNonNull("value") ? value(envelope.path("value")) : null;
        if (action == Action.SET && value instanceof Value.Text text) {
            ValueType type = known.map(Channel::type).orElse(ValueType.TEXT);
            Optional<Action> meant = word(text.value(), known.map(Channel::type));
            if (meant.isPresent()) {
                action = meant.get();
                value = null;
            } else if (type instanceof ValueType.Choice choice) {
                value = Value.of(Options.resolve(choice, text.value()));
            }
        }
        return new Command(channel, action, value, false, timeout(envelope.path("timeoutMs")), "mqtt");
    }

    /** Knows what Home Assistant's buttons and openHAB's dimmers send, unless the channel takes such words itself. */
    private static Optional<Action> word(String text, Optional<ValueType> type) {
        if (type.filter(known -> known instanceof ValueType.Text
                        || (known instanceof ValueType.Choice choice
                                && choice.find(text).isPresent()))
                .isPresent()) {
            return Optional.empty();
        }
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "press" -> Optional.of(Action.EXECUTE);
            case "increase" -> Optional.of(Action.INCREMENT);
            case "decrease" -> Optional.of(Action.DECREMENT);
            default -> Optional.empty();
        };
    }

    private static Action action(String name) {
        return Stream.of(Action.values())
                .filter(action -> action.id().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> HubException.invalid("action", "must be get, set, increment, decrement or execute"));
    }

    private static Value value(JsonNode json) {
        try {
            return Value.of(Json.MAPPER.convertValue(json, Object.class));
        } catch (IllegalArgumentException e) {
            throw HubException.invalid("value", String.valueOf(e.getMessage()));
        }
    }

    private static @Nullable Duration timeout(JsonNode json) {
        if (json.isMissingNode() || json.isNull()) {
            return null;
        }
        long most = Command.MAX_TIMEOUT.toMillis();
        if (!json.isInt() || json.asInt() < 1 || json.asInt() > most) {
            throw HubException.invalid("timeoutMs", "must be a whole number from 1 to " + most);
        }
        return Duration.ofMillis(json.asInt());
    }
}
