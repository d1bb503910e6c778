package org.displayhub.simulator;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;

/** The latest requests and violations that a device has seen. */
final class Journal {
    final Deque<Received> requests = new ArrayDeque<>(0);
    final Deque<Violation> violations = new ArrayDeque<>(0);
    int limit = 10_000;
    Consumer<Received> onRequest = request -> {};
    Consumer<Violation> onViolation = violation -> {};

    void add(Received request) {
        append(requests, request);
        onRequest.accept(request);
    }

    void add(Violation violation) {
        append(violations, violation);
        onViolation.accept(violation);
    }

    private <T> void append(Deque<T> entries, T entry) {
        entries.add(entry);
        while (entries.size() > limit) {
            entries.remove();
        }
    }
}
