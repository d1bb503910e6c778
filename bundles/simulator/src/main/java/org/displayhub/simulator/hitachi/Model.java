package org.displayhub.simulator.hitachi;

import java.util.List;

/** The members of the family. */
public enum Model {
    MP_TW4011("maxell"),
    MP_TW3011("maxell"),
    LWU701I("christie"),
    LW751I("christie"),
    LX801I("christie"),
    LWU601I("christie"),
    LW651I("christie"),
    /** No model in particular: the family's common subset, three inputs, and hours in one word. */
    OLDER("older");

    final String manual;

    Model(String manual) {
        this.manual = manual;
    }

    /** Returns the brand as PJLink spells it. */
    String make() {
        return switch (this) {
            case MP_TW4011, MP_TW3011 -> "maxell";
            case LWU701I, LW751I, LX801I, LWU601I, LW651I -> "CHRISTIE";
            case OLDER -> "HITACHI";
        };
    }

    /** Returns the name on the case. */
    String productName() {
        return this == OLDER ? "CP-X" : name().replace('_', '-').replaceFirst("I$", "i");
    }

    /** Returns the commands that this model has, in its manual's order. */
    public List<Row> rows() {
        return Table.of(this).rows();
    }

    /** Returns the row of a command; the value is 0 except in a set. */
    public Row row(Action action, int type, int value) {
        return rows().stream()
                .filter(row -> row.action() == action && row.type() == type && row.value() == value)
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        "%s has no %s of type %04X with value %04X".formatted(this, action, type, value)));
    }
}
