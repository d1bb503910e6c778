package org.displayhub.simulator.lg;

import java.util.Collections;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A request that can be read at all.
 *
 * @param line as it came, without the CR
 * @param idDigits how many digits the Set ID had
 */
record Request(String line, String code, int id, int idDigits, List<Integer> data) {
    static final int READ = 0xff;
    private static final Pattern FORM = Pattern.compile("[a-z]{2} \\p{XDigit}{1,3}( \\p{XDigit}{1,2}){1,16}");

    static @Nullable Request parse(String line) {
        if (!FORM.matcher(line).matches()) {
            return null;
        }
        List<String> words = List.of(line.split(" ", -1));
        List<Integer> numbers =
                words.stream().skip(1).map(word -> Integer.parseInt(word, 16)).toList();
        return new Request(
                line, words.get(0), numbers.get(0), words.get(1).length(), numbers.subList(1, numbers.size()));
    }

    int first() {
        return data.get(0);
    }

    /** Returns the data after the first byte. */
    List<Integer> rest() {
        return data.subList(1, data.size());
    }

    boolean isRead() {
        return data.equals(List.of(READ));
    }

    /** Returns whether the data is a selector and then so many times ff. */
    boolean selects(int fillers) {
        return rest().equals(Collections.nCopies(fillers, READ));
    }

    /** Returns whether there is one byte for each range, and within it. */
    boolean fits(IntPredicate... ranges) {
        return data.size() == ranges.length
                && IntStream.range(0, ranges.length).allMatch(i -> ranges[i].test(data.get(i)));
    }

    boolean is(String command) {
        return command().equals(command);
    }

    /** Returns whether the data was written by this format, such as {@code %02x}. */
    boolean isWrittenAs(String format) {
        return line.substring(3 + idDigits).equalsIgnoreCase(join(" " + format));
    }

    /** Returns the request without its Set ID, in lower case: {@code kf 1e}. */
    String command() {
        return code + join(" %02x");
    }

    /** Returns the code with the first byte, the name under which a selector's value is kept: {@code sv 02}. */
    String selector() {
        return command().substring(0, 5);
    }

    private String join(String format) {
        return data.stream().map(format::formatted).collect(Collectors.joining());
    }
}
