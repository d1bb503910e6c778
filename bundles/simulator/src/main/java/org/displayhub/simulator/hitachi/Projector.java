package org.displayhub.simulator.hitachi;

import java.time.Duration;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.displayhub.simulator.Simulator;

/** The one state behind all of a device's ports, and what it allows just now. */
final class Projector {
    private static final int SAVING = 1;
    private static final int WAKE_ON_LAN = 2;
    private static final Set<Integer> WORKS_UNLIT = Set.of(
            Types.POWER,
            Types.STANDBY_MODE,
            Types.ERROR,
            Types.LAMP_LOW,
            Types.LAMP_HIGH,
            Types.FILTER_LOW,
            Types.FILTER_HIGH,
            Types.VOLUME_STANDBY,
            Types.AUDIO_OUT_STANDBY);

    final Model model;
    final Table table;
    final Values values;
    final Lamp lamp;
    final Hours hours = new Hours();
    final Mishaps mishaps = new Mishaps();
    final Set<Quirk> quirks = EnumSet.noneOf(Quirk.class);
    /** When a type is available, for those that not always are. */
    final Map<Integer, BooleanSupplier> conditions = new HashMap<>();

    Duration gap = Duration.ofMillis(40);
    Duration inputSwitch = Duration.ZERO;
    boolean woken;
    boolean bridging;

    Projector(Simulator simulator, Model model) {
        this.model = model;
        table = Table.of(model);
        values = new Values(table);
        lamp = new Lamp(simulator);
    }

    boolean has(Quirk quirk) {
        return quirks.contains(quirk);
    }

    boolean allows(Row row) {
        if (!conditions.getOrDefault(row.type(), () -> true).getAsBoolean()) {
            return false;
        }
        boolean power = row.type() == Types.POWER;
        return switch (lamp.power()) {
            case ON -> true;
            case WARMING ->
                power && row.action() == Action.GET && (has(Quirk.WARM_UP_READS_ON) || has(Quirk.WARM_UP_READS_OFF));
            case COOLING -> !has(Quirk.REFUSES_IN_COOLING) && WORKS_UNLIT.contains(row.type());
            case STANDBY -> standsBy(SAVING) ? power : WORKS_UNLIT.contains(row.type());
        };
    }

    boolean awaitsMagicPacket() {
        return standsBy(WAKE_ON_LAN) && !woken;
    }

    boolean hasNetwork() {
        return !standsBy(SAVING)
                && !awaitsMagicPacket()
                && !(lamp.power() == Power.STANDBY && has(Quirk.NETWORK_OFF_IN_STANDBY));
    }

    void switchInput(int code) {
        if (code != values.get(Types.INPUT) && has(Quirk.INPUT_RELEASES_AV_MUTE)) {
            values.set(Types.AV_MUTE, 0);
        }
        values.set(Types.INPUT, code);
    }

    private boolean standsBy(int mode) {
        return lamp.power() == Power.STANDBY && values.get(Types.STANDBY_MODE) == mode;
    }
}
