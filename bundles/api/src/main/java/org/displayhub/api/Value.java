package org.displayhub.api;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ProviderType;

/** What a channel holds or a command carries. It maps one to one onto JSON without nulls and fractions. */
@ProviderType
public sealed interface Value {
    /** How deep lists and records may nest. */
    int MAX_DEPTH = 8;

    /** A switch: {@code true} is muted, frozen, enabled. */
    record Bool(boolean value) implements Value {
        @Override
        public String toString() {
            return Boolean.toString(value);
        }
    }

    /** A whole number. */
    record Int(long value) implements Value {
        @Override
        public String toString() {
            return Long.toString(value);
        }
    }

    /** Free text, or the id of a choice. */
    record Text(String value) implements Value {
        @Override
        public String toString() {
            return value;
        }
    }

    /** An ordered list. */
    record Items(List<Value> items) implements Value {
        public Items {
            items = List.copyOf(items);
        }

        @Override
        public String toString() {
            return items.toString();
        }
    }

    /** Named fields, in the order given. */
    record Fields(Map<String, Value> fields) implements Value {
        public Fields {
            fields = Collections.unmodifiableMap(new LinkedHashMap<>(fields));
        }

        @Override
        public String toString() {
            return fields.toString();
        }
    }

    /**
     * Wraps a boolean, number, string, or a collection or map of those. A number that is not whole becomes text, which
     * a numeric channel then rejects.
     *
     * @throws IllegalArgumentException for a null, any other type, or nesting beyond {@link #MAX_DEPTH}
     */
    static Value of(Object plain) {
        return of(plain, 0);
    }

    private static Value of(@Nullable Object plain, int depth) {
        if (depth > MAX_DEPTH) {
            throw new IllegalArgumentException("a value may nest at most " + MAX_DEPTH + " deep");
        } else if (plain instanceof Items list) {
            return of(list.items(), depth);
        } else if (plain instanceof Fields named) {
            return of(named.fields(), depth);
        } else if (plain instanceof Value value) {
            return value;
        } else if (plain instanceof Boolean flag) {
            return new Bool(flag);
        } else if (plain instanceof String text) {
            return new Text(text);
        } else if (plain instanceof Number number) {
            try {
                return new Int(new BigDecimal(number.toString()).longValueExact());
            } catch (ArithmeticException | NumberFormatException notWhole) {
                return new Text(number.toString());
            }
        } else if (plain instanceof Collection<?> items) {
            return new Items(items.stream().map(item -> of(item, depth + 1)).toList());
        } else if (plain instanceof Map<?, ?> map) {
            Map<String, Value> fields = new LinkedHashMap<>();
            map.forEach((name, field) -> fields.put(String.valueOf(name), of(field, depth + 1)));
            return new Fields(fields);
        }
        throw new IllegalArgumentException("a value is a boolean, number, text, list or record, not "
                + (plain == null ? "null" : plain.getClass().getSimpleName()));
    }

    /** Returns this as a {@code Boolean}, {@code Long}, {@code String}, or an unmodifiable list or map of those. */
    default Object plain() {
        if (this instanceof Bool flag) {
            return flag.value();
        } else if (this instanceof Int number) {
            return number.value();
        } else if (this instanceof Items list) {
            return list.items().stream().map(Value::plain).toList();
        } else if (this instanceof Fields named) {
            Map<String, Object> plain = new LinkedHashMap<>();
            named.fields().forEach((name, field) -> plain.put(name, field.plain()));
            return Collections.unmodifiableMap(plain);
        }
        return toString();
    }
}
