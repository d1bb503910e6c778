package org.displayhub.api;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ProviderType;

/** The values that a channel, a field of a record or a driver's option takes. */
@ProviderType
public sealed interface ValueType {
    ValueType NONE = new None();
    ValueType SWITCH = new Switch();
    ValueType TEXT = new Text("");

    /** Returns {@code switch}, {@code choice}, {@code number}, {@code text}, {@code record} or {@code action}. */
    String kind();

    /**
     * Turns what a person typed into this type's own form: {@code "on"} into {@code true}, a label into its id.
     *
     * @throws IllegalArgumentException with a message that says what would do
     */
    Value accept(Value given);

    /** An action that takes no value. */
    record None() implements ValueType {
        @Override
        public String kind() {
            return "action";
        }

        @Override
        public Value accept(Value given) {
            throw rejection(given, "expected: this takes no value");
        }
    }

    /** True or false; also takes on, off, yes, no, 1 and 0. */
    record Switch() implements ValueType {
        @Override
        public String kind() {
            return "switch";
        }

        @Override
        public Value accept(Value given) {
            return switch (given.toString().strip().toLowerCase(Locale.ROOT)) {
                case "true", "on", "yes", "1" -> new Value.Bool(true);
                case "false", "off", "no", "0" -> new Value.Bool(false);
                default -> throw rejection(given, "on, off, true or false");
            };
        }
    }

    /**
     * One of a list. A device may report an id that is not listed.
     *
     * @param open whether the list is provisional: text that matches no option then goes to the driver as it is
     */
    record Choice(List<Option> options, boolean open) implements ValueType {
        /** All but letters, digits, a leading minus and a decimal point. */
        private static final Pattern NOISE = Pattern.compile("(?!^-\\d|(?<=\\d)\\.\\d)[^\\p{L}\\p{N}]");

        public Choice {
            options = List.copyOf(options);
        }

        /** Returns a closed choice whose labels are its ids. */
        public static Choice of(String... ids) {
            return new Choice(Stream.of(ids).map(id -> new Option(id, id)).toList(), false);
        }

        @Override
        public String kind() {
            return "choice";
        }

        /**
         * Finds an option by id, label or alias: ignoring case, or else spaces and punctuation too. A sign or a decimal
         * point counts, and so does punctuation that alone tells two options apart.
         */
        public Optional<Option> find(String text) {
            for (Option option : options) {
                // The usual case, and a group command comes here for each display.
                if (option.id().equals(text) && !text.isBlank()) {
                    return Optional.of(option);
                }
            }
            return matches(text, String::strip).stream()
                    .findFirst()
                    .or(() -> matches(text, name -> name.strip().toLowerCase(Locale.ROOT)).stream()
                            .findFirst())
                    .or(() -> Optional.of(matches(text, Choice::fold))
                            .filter(Choice::allAlike)
                            .map(found -> found.get(0)));
        }

        /** Returns the options that match by id, or else by label, or else by alias. */
        private List<Option> matches(String text, UnaryOperator<String> form) {
            String wanted = form.apply(text);
            Predicate<String> same =
                    name -> !wanted.isEmpty() && form.apply(name).equals(wanted);
            return Stream.<Predicate<Option>>of(
                            option -> same.test(option.id()),
                            option -> same.test(option.label()),
                            option -> option.aliases().stream().anyMatch(same))
                    .map(test -> options.stream().filter(test).toList())
                    .filter(found -> !found.isEmpty())
                    .findFirst()
                    .orElse(List.of());
        }

        private static boolean allAlike(List<Option> found) {
            return found.stream().map(Option::label).distinct().count() == 1;
        }

        private static String fold(String text) {
            return NOISE.matcher(text.strip().toLowerCase(Locale.ROOT)).replaceAll("");
        }

        @Override
        public Value accept(Value given) {
            if (given instanceof Value.Bool flag) {
                return accept(new Value.Text(flag.value() ? "on" : "off"));
            }
            Optional<Option> found = isScalar(given) ? find(given.toString()) : Optional.empty();
            if (found.isPresent() || (open && isScalar(given))) {
                return new Value.Text(found.map(Option::id).orElseGet(given::toString));
            }
            throw rejection(
                    given, options.stream().map(Option::toString).collect(Collectors.joining(", ", "one of: ", "")));
        }
    }

    /**
     * One entry of a {@link Choice}.
     *
     * @param aliases further names that select it
     * @param destructive whether choosing it needs confirmation
     */
    record Option(String id, String label, List<String> aliases, boolean destructive) {
        public Option {
            aliases = List.copyOf(aliases);
        }

        public Option(String id, String label) {
            this(id, label, List.of(), false);
        }

        @Override
        public String toString() {
            return id.equalsIgnoreCase(label) ? id : id + " (" + label + ")";
        }
    }

    /** A whole number. A bound is null where it is unknown, and the unit empty where there is none. */
    record Range(@Nullable Long min, @Nullable Long max, String unit) implements ValueType {
        public static Range of(long min, long max) {
            return new Range(min, max, "");
        }

        @Override
        public String kind() {
            return "number";
        }

        @Override
        public Value accept(Value given) {
            String text = given.toString().strip();
            // Automation platforms send 30.0 for 30.
            if (text.matches("[-+]?[0-9]{1,18}(\\.0*)?")) {
                long number = new BigDecimal(text).longValue();
                if ((min == null || number >= min) && (max == null || number <= max)) {
                    return new Value.Int(number);
                }
            }
            throw rejection(
                    given,
                    "a whole number" + (min == null ? "" : " from " + min) + (max == null ? "" : " up to " + max));
        }
    }

    /** Text, which the driver checks. The format, such as {@code HH:MM}, is a hint for people and may be empty. */
    record Text(String format) implements ValueType {
        @Override
        public String kind() {
            return "text";
        }

        @Override
        public Value accept(Value given) {
            if (!isScalar(given)) {
                throw rejection(given, "text");
            }
            return new Value.Text(given.toString());
        }
    }

    /** Named fields; also takes the text {@code name=value, name=value}. */
    record Fields(List<Field> fields) implements ValueType {
        public Fields {
            fields = List.copyOf(fields);
        }

        @Override
        public String kind() {
            return "record";
        }

        @Override
        public Value accept(Value given) {
            Map<String, Value> rest =
                    new LinkedHashMap<>(given instanceof Value.Fields named ? named.fields() : parse(given));
            Map<String, Value> accepted = new LinkedHashMap<>();
            for (Field field : fields) {
                Value value = rest.remove(field.id());
                if (value != null) {
                    accepted.put(field.id(), field.accept(value));
                } else if (field.required()) {
                    throw mismatch(given);
                }
            }
            if (!rest.isEmpty()) {
                throw mismatch(given);
            }
            return new Value.Fields(accepted);
        }

        private Map<String, Value> parse(Value given) {
            Map<String, Value> parsed = new LinkedHashMap<>();
            for (String pair : split(given, ",")) {
                String[] sides = pair.split("=", 2);
                if (sides.length < 2 || parsed.put(sides[0].strip(), new Value.Text(sides[1].strip())) != null) {
                    throw mismatch(given);
                }
            }
            return parsed;
        }

        private IllegalArgumentException mismatch(Value given) {
            return rejection(
                    given,
                    fields.stream()
                            .map(field -> field.required() ? field.id() : field.id() + " (optional)")
                            .collect(Collectors.joining(", ", "a record of: ", "")));
        }
    }

    /** One field of a record. */
    record Field(String id, String label, ValueType type, boolean required) {
        private Value accept(Value given) {
            try {
                return type.accept(given);
            } catch (IllegalArgumentException e) {
                throw new IllegalArgumentException(id + ": " + e.getMessage(), e);
            }
        }
    }

    /** A list; also takes text with commas between the items, or semicolons between records. Its kind is {@code record}. */
    record Items(ValueType item) implements ValueType {
        @Override
        public String kind() {
            return "record";
        }

        @Override
        public Value accept(Value given) {
            Stream<? extends Value> items = given instanceof Value.Items list
                    ? list.items().stream()
                    : split(given, item instanceof Fields ? ";" : ",").stream().map(Value.Text::new);
            return new Value.Items(items.map(item::accept).toList());
        }
    }

    private static boolean isScalar(Value value) {
        return !(value instanceof Value.Items || value instanceof Value.Fields);
    }

    private static List<String> split(Value text, String separator) {
        return Stream.of(text.toString().split(separator))
                .map(String::strip)
                .filter(part -> !part.isEmpty())
                .toList();
    }

    private static IllegalArgumentException rejection(Value given, String wanted) {
        return new IllegalArgumentException(Texts.quote(given.toString()) + " is not " + wanted);
    }
}
