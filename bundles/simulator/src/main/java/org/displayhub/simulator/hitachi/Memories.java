package org.displayhub.simulator.hitachi;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The slots in which a projector saves groups of settings. Each holds the factory's values at first. */
final class Memories {
    enum Bank {
        PICTURE,
        GEOMETRY,
        LENS;

        /** Modes come first, because levels may be kept for each. */
        List<Integer> types() {
            return switch (this) {
                case PICTURE -> List.of(0x30BA, 0x30A1, 0x30B0, 0x2003, 0x2004, 0x2201, 0x2202, 0x2203);
                case GEOMETRY -> Types.from(0x2121, 0x2146);
                case LENS -> Types.LENS;
            };
        }
    }

    private record Slot(Bank bank, int number) {}

    private final Values values;
    private final Map<Slot, Map<Integer, Integer>> saved = new HashMap<>();
    private final Set<Slot> cleared = new HashSet<>();

    Memories(Values values) {
        this.values = values;
    }

    void save(Bank bank, int number) {
        Map<Integer, Integer> content = new HashMap<>();
        bank.types().forEach(type -> content.put(type, values.get(type)));
        saved.put(new Slot(bank, number), content);
        cleared.remove(new Slot(bank, number));
    }

    /** Returns false for a cleared slot. */
    boolean load(Bank bank, int number) {
        if (cleared.contains(new Slot(bank, number))) {
            return false;
        }
        bank.types().forEach(type -> values.set(type, peek(bank, number, type)));
        return true;
    }

    void clear(Bank bank, int number) {
        saved.remove(new Slot(bank, number));
        cleared.add(new Slot(bank, number));
    }

    int peek(Bank bank, int number, int type) {
        return saved.getOrDefault(new Slot(bank, number), Map.of()).getOrDefault(type, values.factory(type));
    }
}
