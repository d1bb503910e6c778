package org.displayhub.simulator.internal;

import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import org.displayhub.simulator.lg.LgSet;
import org.displayhub.simulator.lg.Mishap;
import org.displayhub.simulator.lg.Power;
import org.displayhub.simulator.lg.Quirk;
import org.displayhub.simulator.lg.Standby;

/** What can be changed on a single LG set. */
final class LgSettings {
    static final List<Setting<LgSet>> ALL = List.of(
            new Setting<>(
                    "power",
                    "STATE",
                    Words.names(Power.class),
                    (set, value) -> set.power(Words.choice(Power.class, value))),
            new Setting<>(
                    "press-power",
                    "on|off",
                    "start or stop in the set's own time",
                    (set, value) -> set.pressPower(Words.onOff(value))),
            new Setting<>(
                    "standby",
                    "FORM",
                    Words.names(Standby.class),
                    (set, value) -> set.standby(Words.choice(Standby.class, value))),
            new Setting<>(
                    "start-up", "TIME", "deaf after power-on (5s)", (set, value) -> set.startUp(Words.time(value))),
            new Setting<>(
                    "cool-down", "TIME", "deaf after power-off (off)", (set, value) -> set.coolDown(Words.time(value))),
            new Setting<>(
                    "input-switch",
                    "TIME",
                    "still report the old input (off)",
                    (set, value) -> set.inputSwitch(Words.time(value))),
            new Setting<>("dead", "[on|off]", "never answer", (set, value) -> set.dead(Words.onOff(value))),
            new Setting<>("value", "CMD=HEX", "change a setting or a reading: dn=2d2830", LgSettings::value),
            new Setting<>("serial-number", "TEXT", "the answer to fy", LgSet::serialNumber),
            new Setting<>("firmware", "TEXT", "the answer to fz", LgSet::firmware),
            new Setting<>("unset-clock", "", "forget the date and the time", (set, value) -> set.unsetClock()),
            new Setting<>(
                    "unavailable", "CMD,...", "answer these with NG", (set, value) -> set.unavailable(commands(value))),
            new Setting<>(
                    "unanswered",
                    "CMD,...",
                    "answer these with silence",
                    (set, value) -> set.unanswered(commands(value))),
            new Setting<>("override", "CMD=REPLY", "answer with this text", LgSettings::override),
            new Setting<>(
                    "answer-after", "CMD=TIME", "answer late, while the chain serves on", LgSettings::answerAfter),
            new Setting<>(
                    "available", "CMD,...", "undo the four above", (set, value) -> set.available(commands(value))),
            new Setting<>("mishap", "NAME[=COUNT]|off", "let it befall the next commands", LgSettings::mishap),
            new Setting<>(
                    "quirk",
                    "NAME[=off],...",
                    "switch quirks",
                    (set, value) -> Words.list(value).forEach(entry -> quirk(set, entry))));

    private LgSettings() {}

    private static void value(LgSet set, String value) {
        List<String> parts = Words.pair(value, "=");
        if (!parts.get(1).matches("(\\p{XDigit}{2}){1,16}")) {
            throw Words.expected("bytes in hex, like kf=1e", value);
        }
        byte[] bytes = HexFormat.of().parseHex(parts.get(1));
        set.value(
                parts.get(0),
                bytes[0] & 255,
                IntStream.range(1, bytes.length).map(i -> bytes[i] & 255).toArray());
    }

    private static void override(LgSet set, String value) {
        List<String> parts = Words.pair(value, "=");
        if (parts.get(1).isEmpty()) {
            throw Words.expected("something like kf=f 01 NG03x", value);
        }
        set.override(command(parts.get(0)), Words.unescape(parts.get(1)));
    }

    private static void answerAfter(LgSet set, String value) {
        List<String> parts = Words.pair(value, "=");
        set.answerAfter(command(parts.get(0)), Words.time(parts.get(1)));
    }

    private static void mishap(LgSet set, String value) {
        List<String> parts = Words.pair(value, "=");
        if (value.equals("off")) {
            set.clearMishaps();
        } else {
            int count = parts.get(1).isEmpty() ? 1 : Words.number(parts.get(1), 1, Setting.MAX_COUNT);
            set.mishap(Words.choice(Mishap.class, parts.get(0)), count, "");
        }
    }

    private static void quirk(LgSet set, String entry) {
        List<String> parts = Words.pair(entry, "=");
        Quirk quirk = Words.choice(Quirk.class, parts.get(0));
        if (Words.onOff(parts.get(1))) {
            set.enable(quirk);
        } else {
            set.disable(quirk);
        }
    }

    private static String[] commands(String text) {
        return Words.list(text).stream().map(LgSettings::command).toArray(String[]::new);
    }

    private static String command(String text) {
        if (!text.matches("[a-z]{2}( [0-9a-f]{2}){0,16}")) {
            throw Words.expected("the beginning of a command, like kf or sv 07", text);
        }
        return text;
    }
}
