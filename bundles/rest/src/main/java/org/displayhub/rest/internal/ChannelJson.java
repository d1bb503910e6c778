package org.displayhub.rest.internal;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.displayhub.api.Action;
import org.displayhub.api.Channel;
import org.displayhub.api.ValueType;

/** Describes channels and their types fully enough for a client to build a form. */
final class ChannelJson {
    private ChannelJson() {}

    static ObjectNode write(Channel channel) {
        return Json.object()
                .put("id", channel.id())
                .put("label", channel.label())
                .put("category", channel.category())
                .putPOJO("actions", channel.actions().stream().map(Action::id).toList())
                .put("destructive", channel.destructive())
                .setAll(type(channel.type()));
    }

    /** Every kind has {@code options}, {@code min}, {@code max} and {@code unit}, so that clients need not ask first. */
    static ObjectNode type(ValueType type) {
        ObjectNode json = Json.object().put("kind", type.kind());
        ArrayNode options = json.putArray("options");
        json.putNull("min").putNull("max").putNull("unit");
        if (type instanceof ValueType.Choice choice) {
            for (ValueType.Option option : choice.options()) {
                ObjectNode entry = options.addObject().put("id", option.id()).put("label", option.label());
                if (option.destructive()) {
                    entry.put("destructive", true);
                }
            }
            json.put("open", choice.open());
        } else if (type instanceof ValueType.Range range) {
            json.put("min", range.min()).put("max", range.max());
            json.put("unit", range.unit().isEmpty() ? null : range.unit());
        } else if (type instanceof ValueType.Text text && !text.format().isEmpty()) {
            json.put("format", text.format());
        } else if (type instanceof ValueType.Fields named) {
            ArrayNode fields = json.putArray("fields");
            for (ValueType.Field field : named.fields()) {
                fields.addObject()
                        .put("id", field.id())
                        .put("label", field.label())
                        .put("required", field.required())
                        .setAll(type(field.type()));
            }
        } else if (type instanceof ValueType.Items list) {
            json.set("item", type(list.item()));
        }
        return json;
    }
}
