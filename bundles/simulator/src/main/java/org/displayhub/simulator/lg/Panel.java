package org.displayhub.simulator.lg;

import java.time.Duration;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import org.displayhub.simulator.Simulator;

/** A set's state, and its one-byte settings. */
final class Panel {
    private static final List<String> PICTURE =
            List.of("kg", "kh", "ki", "kj", "kk", "xu", "mg", "jm", "jn", "jo", "sx", "sy", "sz");

    final Table table;
    final Set<Quirk> quirks = EnumSet.noneOf(Quirk.class);
    final Mains mains;
    final Clock clock;
    final Schedules schedules = new Schedules(this);
    String serialNumber = "";
    String firmware = "041350";
    Duration inputSwitch = Duration.ZERO;

    private final Simulator simulator;
    /** Only what differs from the table. */
    private final Map<String, List<Integer>> values = new HashMap<>();

    private int formerInput;
    private long switchedAt = Long.MIN_VALUE;

    Panel(Simulator simulator, Model model, Runnable powerChanged) {
        this.simulator = simulator;
        table = Table.of(model);
        mains = new Mains(simulator, this, model == Model.TV ? Standby.SILENT : Standby.REFUSING, powerChanged);
        clock = new Clock(simulator, quirks);
    }

    boolean has(Quirk quirk) {
        return quirks.contains(quirk);
    }

    /** Returns nothing for a value that the set lacks. */
    List<Integer> bytes(String name) {
        if (name.equals("xu") && has(Quirk.KELVIN) && !values.containsKey(name)) {
            return List.of(0x91);
        }
        return values.getOrDefault(
                name, table.settings.getOrDefault(name, table.readings.getOrDefault(name, List.of())));
    }

    int value(String name) {
        return bytes(name).stream().reduce(0, (high, low) -> high << 8 | low);
    }

    void put(String name, List<Integer> bytes) {
        values.put(name, List.copyOf(bytes));
    }

    void put(String name, int value) {
        put(name, List.of(value));
    }

    /** Keeps a request's data if it is valid. */
    Answer store(Request request, boolean valid) {
        if (!valid) {
            return Answer.NG;
        }
        put(request.code(), request.data());
        return Answer.echo(request);
    }

    Answer setting(Request request) {
        String code = request.code();
        if (request.isRead()) {
            return Answer.of(code.equals("xb") && simulator.now() < switchedAt ? List.of(formerInput) : bytes(code));
        }
        boolean valid = request.fits(values(code));
        if (valid && code.equals("xb")) {
            formerInput = value(code);
            switchedAt = simulator.now() + inputSwitch.toNanos();
        }
        return store(request, valid);
    }

    IntPredicate values(String code) {
        if (code.equals("di")) {
            return Table.range(1, Math.max(1, (value("dd") >> 4) * (value("dd") & 15)));
        }
        return code.equals("xu") && has(Quirk.KELVIN)
                ? Table.range(0x70, 0xd2)
                : table.values(code, has(Quirk.LATER_MODEL));
    }

    /** Returns whether a mode makes the set refuse a command just now. */
    boolean locks(String code) {
        return (has(Quirk.PLAYBACK) && !code.equals("ka") && !code.equals("mc"))
                || switch (code) {
                    case "ke", "kf", "kt" -> has(Quirk.EXTERNAL_SOUND);
                    case "mg" ->
                        has(Quirk.MODES_LOCK_SETTINGS) && (value("jq") >= 3 || value("sm") == 1 || value("kd") == 1);
                    case "ss" -> !clock.isSet() || (has(Quirk.MODES_LOCK_SETTINGS) && value("sm") == 0);
                    case "fd", "fe", "fu", "sd", "sm" -> !clock.isSet();
                    default -> false;
                };
    }

    void resetPicture() {
        PICTURE.forEach(values::remove);
    }

    void resetAll() {
        values.keySet().retainAll(table.readings.keySet());
        schedules.clear();
    }
}
