package org.displayhub.driver.lg.internal.model;

import java.util.List;
import java.util.stream.Collectors;

/**
 * A request without its Set ID.
 *
 * @param command the two lower-case letters
 * @param data the bytes, each from 0 to 255
 * @param change false for a read, which may be repeated
 * @param echo how many leading bytes of the data an {@code OK} reply begins with
 * @param replyLetters each letter with which the reply may begin
 */
public record Order(String command, List<Integer> data, boolean change, int echo, String replyLetters) {
    public Order {
        data = List.copyOf(data);
    }

    public static Order read(String command, List<Integer> data, int echo) {
        return new Order(command, data, false, echo, command.substring(1));
    }

    /** Returns a change that is answered with its data. */
    public static Order change(String command, List<Integer> data) {
        return new Order(command, data, true, data.size(), command.substring(1));
    }

    /** Returns the form {@code sv 02 ff}. */
    @Override
    public String toString() {
        return data.stream().map(" %02x"::formatted).collect(Collectors.joining("", command, ""));
    }
}
