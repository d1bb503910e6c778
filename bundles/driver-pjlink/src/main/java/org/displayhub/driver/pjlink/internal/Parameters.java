package org.displayhub.driver.pjlink.internal;

import static org.displayhub.api.driver.Failure.Kind.GARBLED;

import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.displayhub.api.Channels;
import org.displayhub.api.Power;
import org.displayhub.api.Texts;
import org.displayhub.api.Value;
import org.displayhub.api.driver.Step;
import org.jspecify.annotations.Nullable;

/** Reads the parameters of replies. Text after a value is ignored; a reply with no value in it is garbled. */
final class Parameters {
    /** Ends a number, but not in the middle of {@code 1,200} or {@code 0x1F}. */
    private static final String END = "(?![.,x]?\\d)";

    private static final Pattern POWER = Pattern.compile("0*([0-3])" + END);
    private static final Pattern SWITCH = Pattern.compile("0*([01])" + END);
    private static final Pattern HOURS = Pattern.compile("(\\d{1,9})" + END);
    private static final Pattern MUTE = Pattern.compile("([1-3][01])" + END);
    private static final Pattern FAULTS = Pattern.compile("([0-2]{6}|[0-2]{1,5}(?!\\w))");
    private static final Pattern INPUT = Pattern.compile("(\\d\\p{Alnum})(?!\\w)");
    private static final Pattern LAMP = Pattern.compile("\\G[ ,]*+(\\d{1,9})" + END + "h?(?: ++(\\d)(?!\\d))?");
    private static final Pattern SIZE = Pattern.compile("(\\d++) *+[xX*\u00d7] *+(\\d++)");
    private static final Pattern DIGIT = Pattern.compile("\\d");
    private static final Pattern WORD = Pattern.compile("[^ ,;]+");

    private static final List<Power> POWER_STATES = List.of(Power.OFF, Power.ON, Power.COOLING, Power.WARMING);
    private static final List<String> PARTS = List.of("fan", "lamp", "temperature", "cover", "filter", "other");

    /** One light source; {@code lit} is null where the device leaves it out. */
    record Lamp(long hours, @Nullable Boolean lit) {}

    private Parameters() {}

    static Step<Value> power(String text) {
        return leading(POWER, text, "a power state")
                .map(digit -> POWER_STATES.get(Integer.parseInt(digit)).value());
    }

    static Step<Value> onOff(String text) {
        return leading(SWITCH, text, "0 or 1").map(digit -> Value.of(digit.equals("1")));
    }

    static Step<Value> hours(String text) {
        return leading(HOURS, text, "a number of hours").map(digits -> Value.of(Long.parseLong(digits)));
    }

    static Step<String> mute(String text) {
        return leading(MUTE, text, "a mute state");
    }

    static Step<String> input(String text) {
        return leading(INPUT, text, "an input code").map(code -> code.toUpperCase(Locale.ROOT));
    }

    /** Keeps codes outside the legal range, since devices do use them. */
    static Step<List<String>> inputs(String text) {
        List<String> codes = words(text.toUpperCase(Locale.ROOT)).stream()
                .filter(Parameters::isInputCode)
                .distinct()
                .toList();
        return codes.isEmpty() ? garbled(text, "a list of inputs") : Step.of(codes);
    }

    static boolean isInputCode(String text) {
        return INPUT.matcher(text).matches();
    }

    /** Takes parts that a short reply leaves out as not monitored. */
    static Step<Value> faults(String text) {
        return leading(FAULTS, text.replaceAll("(?<=\\d) (?=\\d)", ""), "an error status")
                .map(digits -> Value.of(IntStream.range(0, digits.length())
                        .filter(i -> digits.charAt(i) != '0')
                        .mapToObj(i -> Channels.fault(PARTS.get(i), digits.charAt(i) == '1' ? "warning" : "error"))
                        .toList()));
    }

    static Step<List<Lamp>> lamps(String text) {
        List<Lamp> lamps = LAMP.matcher(text)
                .results()
                .limit(Catalog.MAX_LAMPS)
                .map(lamp -> new Lamp(
                        Long.parseLong(lamp.group(1)),
                        lamp.group(2) == null ? null : !lamp.group(2).equals("0")))
                .toList();
        return lamps.isEmpty() ? garbled(text, "a list of lamps") : Step.of(lamps);
    }

    static Step<Value> resolution(String text) {
        Matcher size = SIZE.matcher(text);
        if (size.lookingAt()) {
            return Step.of(Value.of(size.group(1) + "x" + size.group(2)));
        } else if (text.startsWith("-") || text.startsWith("*")) {
            return Step.of(Value.of(text.startsWith("-") ? "none" : "unknown"));
        }
        return garbled(text, "a resolution");
    }

    static Step<Value> partNumbers(String text) {
        return Step.of(Value.of(words(text)));
    }

    /** Reads {@code 2}, {@code Class 1} or {@code Version1}. A later class includes class 2. */
    static int pjlinkClass(String text) {
        Matcher digit = DIGIT.matcher(text);
        return digit.find() ? Math.max(1, Integer.parseInt(digit.group())) : 1;
    }

    private static List<String> words(String text) {
        return WORD.matcher(text).results().map(MatchResult::group).toList();
    }

    private static Step<String> leading(Pattern pattern, String text, String wanted) {
        Matcher value = pattern.matcher(text);
        return value.lookingAt() ? Step.of(value.group(1)) : garbled(text, wanted);
    }

    private static <T> Step<T> garbled(String text, String wanted) {
        return Step.fail(GARBLED, "the device answered " + Texts.quote(text) + ", which is not " + wanted);
    }
}
