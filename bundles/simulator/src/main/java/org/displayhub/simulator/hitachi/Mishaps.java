package org.displayhub.simulator.hitachi;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The mishaps that wait for a command, in the order in which they were ordered. */
final class Mishaps {
    private record Planned(Mishap mishap, int count, Predicate<Row> victims) {}

    private final List<Planned> planned = new ArrayList<>(0);

    void add(Mishap mishap, int count, Predicate<Row> victims) {
        if (count < 1) {
            throw new IllegalArgumentException("a count must be at least 1, not " + count);
        }
        planned.add(new Planned(mishap, count, victims));
    }

    void clear() {
        planned.clear();
    }

    @Nullable
    Mishap take(Row row) {
        for (int i = 0; i < planned.size(); i++) {
            Planned next = planned.get(i);
            if (next.victims().test(row)) {
                if (next.count() == 1) {
                    planned.remove(i);
                } else {
                    planned.set(i, new Planned(next.mishap(), next.count() - 1, next.victims()));
                }
                return next.mishap();
            }
        }
        return null;
    }
}
