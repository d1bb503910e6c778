package org.displayhub.fleet.internal;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.displayhub.api.Texts;
import org.displayhub.api.Value;
import org.displayhub.api.ValueType;

/** Reads an option as spreadsheets write it, in whatever language they are set to. */
final class OptionValues {
    private static final Pattern DECIMAL = Pattern.compile("[-+]?\\d{1,18}([.,]\\d{1,18})?([eE][-+]?\\d{1,2})?");
    private static final Pattern GROUPED =
            Pattern.compile("([-+]?[1-9]\\d{0,2}([., '’])\\d{3}(?:\\2\\d{3}){0,4})(?:(?!\\2)[.,]0+)?");
    private static final Set<String> TRUE = Set.of("y", "wahr", "vrai", "verdadero", "verdadeiro", "vero", "waar");
    private static final Set<String> FALSE = Set.of("n", "falsch", "faux", "falso", "onwaar");

    /** A number that can be read in two ways. */
    static final class Ambiguous extends IllegalArgumentException {
        private static final long serialVersionUID = 1L;

        Ambiguous(String text) {
            super(Texts.quote(text) + " is ambiguous; write it without a decimal or thousands mark");
        }
    }

    private OptionValues() {}

    /** Throws {@link IllegalArgumentException} if the text is ambiguous, or the type rejects it. */
    static Value read(String text, ValueType type) {
        String word = text.toLowerCase(Locale.ROOT);
        if (type instanceof ValueType.Switch && (TRUE.contains(word) || FALSE.contains(word))) {
            return Value.of(TRUE.contains(word));
        } else if (type instanceof ValueType.Range range) {
            return number(text, range);
        }
        return type.accept(Value.of(text));
    }

    /** 1.000 is one or a thousand, so the range must tell which. */
    private static Value number(String text, ValueType.Range range) {
        List<Value> fitting = readings(text).stream()
                .map(Value::of)
                .filter(value -> value instanceof Value.Int number
                        && (range.min() == null || number.value() >= range.min())
                        && (range.max() == null || number.value() <= range.max()))
                .toList();
        if (fitting.size() > 1) {
            throw new Ambiguous(text);
        }
        return fitting.isEmpty() ? range.accept(Value.of(text)) : fitting.get(0);
    }

    private static List<BigDecimal> readings(String text) {
        List<BigDecimal> readings = new ArrayList<>();
        if (DECIMAL.matcher(text).matches()) {
            readings.add(new BigDecimal(text.replace(',', '.')));
        }
        var grouped = GROUPED.matcher(text);
        if (grouped.matches()) {
            readings.add(new BigDecimal(grouped.group(1).replace(grouped.group(2), "")));
        }
        return readings;
    }
}
