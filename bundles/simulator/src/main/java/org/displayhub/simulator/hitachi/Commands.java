package org.displayhub.simulator.hitachi;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.displayhub.simulator.Simulator;
import org.displayhub.simulator.hitachi.Memories.Bank;

/** Carries out the rows of the table. */
final class Commands {
    private final Simulator simulator;
    private final Projector projector;
    private final Values values;
    private final Memories memories;
    private final Runnable standbyModeChanged;
    private final Map<Row, Integer> carriedOut = new HashMap<>();

    Commands(Simulator simulator, Projector projector, Runnable standbyModeChanged) {
        this.simulator = simulator;
        this.projector = projector;
        this.standbyModeChanged = standbyModeChanged;
        values = projector.values;
        memories = new Memories(values);
    }

    Reply carryOut(Row row) {
        if (!projector.allows(row)) {
            return Reply.NOT_NOW;
        }
        Reply reply = switch (row.action()) {
            case GET -> get(row.type());
            case SET -> Reply.done(set(row.type(), row.value()));
            case INCREMENT -> step(row.type(), 1);
            case DECREMENT -> step(row.type(), -1);
            case EXECUTE -> Reply.done(execute(row));
        };
        if (!reply.equals(Reply.NOT_NOW)) {
            carriedOut.merge(row, 1, Integer::sum);
        }
        return reply;
    }

    int count(Action action, int type) {
        return projector.table.rows(type).stream()
                .filter(row -> row.action() == action)
                .mapToInt(row -> carriedOut.getOrDefault(row, 0))
                .sum();
    }

    private Reply get(int type) {
        boolean oneWord = projector.model == Model.OLDER || projector.has(Quirk.HOURS_IN_LOW_WORD);
        return switch (type) {
            case Types.POWER -> Reply.data(powerCode());
            case Types.LAMP_LOW, Types.FILTER_LOW -> Reply.data(projector.hours.read(type, oneWord));
            case Types.LAMP_HIGH, Types.FILTER_HIGH ->
                oneWord ? Reply.NOT_NOW : Reply.data(projector.hours.read(type, false));
            case Types.LENS_MEMORY_SHIFT_V -> Reply.data(memories.peek(Bank.LENS, lensSlot(), Types.LENS_SHIFT_V));
            case Types.LENS_MEMORY_SHIFT_H -> Reply.data(memories.peek(Bank.LENS, lensSlot(), Types.LENS_SHIFT_H));
            default -> Reply.data(values.get(type));
        };
    }

    private int powerCode() {
        return switch (projector.lamp.power()) {
            case STANDBY -> 0;
            case WARMING -> projector.has(Quirk.WARM_UP_READS_ON) ? 1 : 0;
            case ON -> 1;
            case COOLING -> 2;
        };
    }

    private boolean set(int type, int value) {
        switch (type) {
            case Types.POWER -> {
                return projector.lamp.request(value == 1);
            }
            case Types.MY_MEMORY_LOAD -> memories.load(Bank.PICTURE, value);
            case Types.MY_MEMORY_SAVE -> memories.save(Bank.PICTURE, value);
            case Types.INPUT -> {
                if (projector.inputSwitch.isZero()) {
                    projector.switchInput(value);
                } else {
                    simulator.after(projector.inputSwitch, () -> projector.switchInput(value));
                }
            }
            case Types.STANDBY_MODE -> {
                values.set(type, value);
                standbyModeChanged.run();
            }
            default -> values.set(type, value);
        }
        return true;
    }

    private Reply step(int type, int direction) {
        return Reply.done(values.step(type, direction) || !projector.has(Quirk.REFUSES_STEP_AT_LIMIT));
    }

    private boolean execute(Row row) {
        int type = row.type();
        switch (type) {
            case Types.LAMP_RESET -> projector.hours.lamp = 0;
            case Types.FILTER_RESET -> projector.hours.filter = 0;
            case Types.LENS_MEMORY_LOAD -> {
                return memories.load(Bank.LENS, lensSlot());
            }
            case Types.LENS_MEMORY_SAVE -> memories.save(Bank.LENS, lensSlot());
            case Types.LENS_MEMORY_CLEAR -> memories.clear(Bank.LENS, lensSlot());
            case 0x2148, 0x2149, 0x214A, 0x21B8, 0x21B9, 0x21BA -> memories.save(Bank.GEOMETRY, slotInName(row));
            case 0x214B, 0x214C, 0x214D, 0x21BC, 0x21BD, 0x21BE -> memories.load(Bank.GEOMETRY, slotInName(row));
            case Types.SWAP -> {
                swap(0x2312, 0x2315); // right and left
                swap(0x2304, 0x2302); // primary and secondary
            }
            default -> resetBy(row).forEach(values::reset);
        }
        return true;
    }

    /** Returns nothing for a command such as AUTO ADJUST, whose effect no get shows. */
    private List<Integer> resetBy(Row reset) {
        return switch (reset.type()) {
            case 0x2129 -> Types.from(0x2121, 0x2128); // all corners
            case 0x2147 -> Types.from(0x2141, 0x2146); // all sides
            case 0x2404 -> List.of(Types.LENS_SHIFT_V, Types.LENS_SHIFT_H);
            case 0x3140 -> Types.from(0x3148, 0x314B); // blending region
            case 0x3152 -> Types.from(0x3158, 0x315B); // cropping
            case 0x70F3 -> Types.from(0x2732, 0x2734); // colour uniformity
            default ->
                projector.table.rows().stream()
                        .filter(level -> level.action() == Action.INCREMENT
                                && reset.name().equalsIgnoreCase(level.name() + " reset"))
                        .map(Row::type)
                        .toList();
        };
    }

    private void swap(int one, int other) {
        int first = values.get(one);
        values.set(one, values.get(other));
        values.set(other, first);
    }

    private int lensSlot() {
        return values.get(Types.LENS_MEMORY_INDEX);
    }

    private static int slotInName(Row row) {
        return row.name().charAt(row.name().length() - 1) - '1';
    }
}
