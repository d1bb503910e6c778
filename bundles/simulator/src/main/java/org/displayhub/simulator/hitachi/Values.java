package org.displayhub.simulator.hitachi;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What each type is set to. The manuals give neither ranges nor factory values, so those here are assumed. */
final class Values {
    record Range(int min, int max, int step) {
        Range {
            if (min < Short.MIN_VALUE || max > 0xFFFF || min > max || step < 1 || step > 0xFFFF) {
                throw new IllegalArgumentException("a range runs upwards within 16 bits, in steps of at least 1");
            }
        }

        int clamp(int value) {
            return Math.max(min, Math.min(max, value));
        }
    }

    /** A type, under one value of the mode that it is kept for. */
    private record Key(int type, int mode) {}

    private static final int FACTORY_VOLUME = 20;

    private final Table table;
    private final Map<Key, Integer> changed = new HashMap<>();
    private final Map<Integer, Range> ranges = new HashMap<>();
    private final Map<Integer, Integer> modeOf = new HashMap<>();

    Values(Table table) {
        this.table = table;
    }

    int get(int type) {
        if (type == Types.VOLUME_ALL) {
            return get(Types.volumeOf(get(Types.INPUT)));
        }
        Integer value = changed.get(key(type));
        return value == null ? factory(type) : value;
    }

    void set(int type, int value) {
        members(type).forEach(member -> changed.put(key(member), value));
    }

    void reset(int type) {
        changed.remove(key(type));
    }

    /** Returns whether anything moved. */
    boolean step(int type, int direction) {
        boolean moved = false;
        for (int member : members(type)) {
            Range range = range(member);
            int before = get(member);
            set(member, range.clamp(before + direction * range.step()));
            moved |= get(member) != before;
        }
        return moved;
    }

    void limit(int type, Range range) {
        for (int member : members(type)) {
            ranges.put(member, range);
            changed.replaceAll((key, value) -> key.type() == member ? range.clamp(value) : value);
        }
    }

    /** The present value stays with the present mode. */
    void keepPer(int mode, int type) {
        if (mode == type || modeOf.containsKey(mode)) {
            throw new IllegalArgumentException("type %04X depends on a mode and cannot be one".formatted(mode));
        }
        int value = get(type);
        reset(type);
        modeOf.put(type, mode);
        set(type, value);
    }

    int factory(int type) {
        if (table.has(Action.INCREMENT, type)) {
            return range(type).clamp(Types.VOLUMES.contains(type) ? FACTORY_VOLUME : 0);
        }
        List<Integer> options = table.rows(type).stream()
                .filter(row -> row.action() == Action.SET)
                .map(Row::value)
                .toList();
        return options.isEmpty() || options.contains(0) ? 0 : options.get(0);
    }

    private Range range(int type) {
        Range chosen = ranges.get(type);
        if (chosen != null) {
            return chosen;
        } else if (Types.VOLUMES.contains(type) || type == Types.MAGNIFY) {
            return new Range(0, 48, 1);
        } else if (Types.LENS.contains(type)) {
            return new Range(-1000, 1000, 1);
        }
        return type == Types.AUTO_POWER_OFF ? new Range(0, 99, 1) : new Range(-32, 32, 1);
    }

    private List<Integer> members(int type) {
        return type == Types.VOLUME_ALL
                ? Types.VOLUMES.stream()
                        .filter(each -> table.has(Action.GET, each))
                        .toList()
                : List.of(type);
    }

    private Key key(int type) {
        Integer mode = modeOf.get(type);
        return new Key(type, mode == null ? 0 : get(mode));
    }
}
