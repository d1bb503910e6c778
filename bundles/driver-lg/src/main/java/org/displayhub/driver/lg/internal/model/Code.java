package org.displayhub.driver.lg.internal.model;

import java.util.List;

/**
 * A command, and how it is asked.
 *
 * @param selector the bytes that begin each request and reply
 * @param read what follows the selector in a read
 * @param echoes whether a change is answered with its data
 */
record Code(String command, List<Integer> selector, List<Integer> read, boolean echoes, String replyLetters) {
    static Code of(String command) {
        return new Code(command, List.of(), List.of(Data.FF), true, command.substring(1));
    }

    Order reading() {
        return new Order(command, Data.join(selector, read), false, selector.size(), replyLetters);
    }

    Order changing(List<Integer> bytes) {
        List<Integer> data = Data.join(selector, bytes);
        return new Order(command, data, true, echoes ? data.size() : selector.size(), replyLetters);
    }
}
