package org.displayhub.driver.lg.internal.wire;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.displayhub.driver.lg.internal.model.Order;

/**
 * The replies that a set may still send, however late. A reply names only a letter, which many commands share; but a set
 * answers in order, so a reply with any other letter proves that no older one is still to come.
 */
final class Debts {
    private static final String KEY = "owed.";
    private static final String POWER = "ka";

    /** Harmless reads that every set has. NG serves as well as OK. */
    private static final List<Order> FENCES = Stream.of(POWER, "kf", "kg", "kh")
            .map(command -> Order.read(command, List.of(0xff), 0))
            .toList();

    private final Map<String, String> memory;

    Debts(Map<String, String> memory) {
        this.memory = memory;
    }

    /** Returns a read to send first, if a late reply could pass for this order's. */
    Optional<Order> fenceBefore(Order order) {
        // Any reply to ka tells the power, and a set in standby would answer no fence.
        boolean mistakable = keys(order)
                .map(memory::get)
                .anyMatch(owed ->
                        owed != null && !(owed.equals(POWER) && order.command().equals(POWER)));
        return mistakable ? FENCES.stream().filter(fence -> !isOwed(fence)).findFirst() : Optional.empty();
    }

    boolean isOwed(Order order) {
        return keys(order).anyMatch(memory::containsKey);
    }

    void incur(Order order) {
        keys(order).forEach(key -> memory.put(key, order.command()));
    }

    void cancel(Order order) {
        keys(order).forEach(memory::remove);
    }

    void cancelAll() {
        memory.keySet().removeIf(key -> key.startsWith(KEY));
    }

    private static Stream<String> keys(Order order) {
        return order.replyLetters().chars().mapToObj(letter -> KEY + (char) letter);
    }
}
