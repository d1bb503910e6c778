package org.displayhub.fleet.internal;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.displayhub.api.Value;

/** How text stands in a cell. Each way of writing has its way of reading here, so that an export round-trips. */
final class Cells {
    private static final Pattern INVISIBLE = Pattern.compile("[\\u00AD\\u200B\\u200E\\u200F\\u2060\\uFEFF]");
    private static final Pattern ODD_SPACE = Pattern.compile("[\\u00A0\\u2007\\u202F\\t]|\\R");
    private static final Pattern NOT_ALPHANUMERIC = Pattern.compile("[^\\p{L}\\p{N}]");
    /** What a spreadsheet would run, or rewrite as a number or a date. */
    private static final Pattern FRAGILE = Pattern.compile(
            "'*+(?:[-=+@#＝＋－＠].*|0\\d+|\\d{12,}|\\d+[.,]\\d+|\\d+[eE][-+]?\\d+|\\d+[-/:]\\d+(?:[-/:]\\d+)?)",
            Pattern.DOTALL);
    /** How other programs' exports keep text as text. */
    private static final Pattern TEXT_FORMULA = Pattern.compile("=\"([^\"]*)\"");

    private Cells() {}

    /** Puts an apostrophe before text that would not come back as it is. */
    static String write(String text) {
        return needsApostrophe(text) ? "'" + text : text;
    }

    static String read(String cell) {
        if (cell.startsWith("'") && needsApostrophe(cell.substring(1))) {
            return cell.substring(1);
        }
        Matcher formula = TEXT_FORMULA.matcher(cell);
        return tidy(formula.matches() ? formula.group(1) : cell);
    }

    private static boolean needsApostrophe(String text) {
        int start = 0;
        while (text.startsWith("'", start)) {
            start++;
        }
        String rest = text.substring(start);
        return FRAGILE.matcher(rest).matches() || !tidy(rest).equals(rest);
    }

    /** Removes what pasting leaves behind and nobody sees. */
    static String tidy(String text) {
        return ODD_SPACE
                .matcher(INVISIBLE.matcher(text).replaceAll(""))
                .replaceAll(" ")
                .strip();
    }

    /** Returns a name without case, spaces and punctuation. */
    static String fold(String name) {
        return NOT_ALPHANUMERIC.matcher(name).replaceAll("").toLowerCase(Locale.ROOT);
    }

    /** A comma after a lone name shows that a semicolon or a bar is part of it. */
    static String joinGroups(List<String> groups) {
        String text = String.join(", ", groups);
        return splitGroups(text).equals(groups) ? text : text + ",";
    }

    static List<String> splitGroups(String text) {
        return Stream.of(text.split(text.contains(",") ? "," : "[;|]"))
                .map(String::strip)
                .filter(name -> !name.isEmpty())
                .toList();
    }

    /** Returns an option's value in the form that its type accepts. */
    static String text(Value value) {
        if (value instanceof Value.Items list) {
            boolean records = list.items().stream().anyMatch(Value.Fields.class::isInstance);
            return list.items().stream().map(Cells::text).collect(Collectors.joining(records ? "; " : ", "));
        } else if (value instanceof Value.Fields named) {
            return named.fields().entrySet().stream()
                    .map(field -> field.getKey() + "=" + text(field.getValue()))
                    .collect(Collectors.joining(", "));
        }
        return value.toString();
    }
}
