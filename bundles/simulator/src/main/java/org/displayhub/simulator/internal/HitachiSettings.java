package org.displayhub.simulator.internal;

import java.util.HexFormat;
import java.util.List;
import org.displayhub.simulator.hitachi.Auth;
import org.displayhub.simulator.hitachi.HitachiDevice;
import org.displayhub.simulator.hitachi.Mishap;
import org.displayhub.simulator.hitachi.Port;
import org.displayhub.simulator.hitachi.Power;
import org.displayhub.simulator.hitachi.Quirk;

/** What the command line can change on a Hitachi-family projector. */
final class HitachiSettings {
    private static final int MAX_WORD = 0xFFFF;

    static final List<Setting<HitachiDevice>> ALL = List.of(
            new Setting<>("password", "[TEXT]", "for the ports that auth switches on", HitachiDevice::password),
            new Setting<>(
                    "auth",
                    "23|9715=METHOD,...",
                    "at first 23=off,9715=on",
                    (device, value) -> Words.list(value).forEach(entry -> auth(device, entry))),
            new Setting<>(
                    "restart-network",
                    "",
                    "reset connections, apply new settings",
                    (device, value) -> device.restartNetwork()),
            new Setting<>(
                    "warm-up", "TIME", "from standby to on (5s)", (device, value) -> device.warmUp(Words.time(value))),
            new Setting<>(
                    "cooling", "TIME", "from on to standby (5s)", (device, value) -> device.cooling(Words.time(value))),
            new Setting<>(
                    "input-switch",
                    "TIME",
                    "how long a change of input takes",
                    (device, value) -> device.inputSwitch(Words.time(value))),
            new Setting<>(
                    "power",
                    "STATE",
                    "jump to " + Words.names(Power.class),
                    (device, value) -> device.power(Words.choice(Power.class, value))),
            new Setting<>(
                    "press-power",
                    "on|off",
                    "start warm-up or cooling",
                    (device, value) -> device.pressPower(Words.onOff(value))),
            new Setting<>("value", "TYPE=NUMBER", "change a setting or a level", HitachiSettings::value),
            new Setting<>("range", "TYPE=MIN,MAX[,STEP]", "limit a level", HitachiSettings::range),
            new Setting<>(
                    "unavailable",
                    "TYPE,...",
                    "answer these with 1C",
                    (device, value) -> device.unavailable(types(value))),
            new Setting<>("available", "TYPE,...", "undo that", (device, value) -> device.available(types(value))),
            new Setting<>(
                    "keep-per",
                    "TYPE=TYPE,...",
                    "keep levels apart for each value of a mode",
                    HitachiSettings::keepPer),
            new Setting<>(
                    "error", "NUMBER", "the error status; 0 is normal", (device, value) -> device.error(word(value))),
            new Setting<>(
                    "lamp",
                    "HOURS",
                    "the lamp's or laser's hours",
                    (device, value) -> device.lampHours(Words.number(value, 0, MAX_WORD))),
            new Setting<>(
                    "filter",
                    "HOURS",
                    "the filter's hours",
                    (device, value) -> device.filterHours(Words.number(value, 0, MAX_WORD))),
            new Setting<>(
                    "gap",
                    "TIME",
                    "a shorter one is a violation (40ms)",
                    (device, value) -> device.gap(Words.time(value))),
            new Setting<>(
                    "test-data", "HEX", "send bytes like 1D0100 out of the serial port", HitachiSettings::testData),
            new Setting<>("mishap", "NAME[=COUNT]|off", "let it befall the next commands", HitachiSettings::mishap),
            new Setting<>(
                    "quirk",
                    "NAME[=off],...",
                    "switch quirks; see below",
                    (device, value) -> Words.list(value).forEach(entry -> quirk(device, entry))));

    private HitachiSettings() {}

    private static void auth(HitachiDevice device, String entry) {
        List<String> parts = Words.pair(entry, "=");
        Port port = switch (parts.get(0)) {
            case "23" -> Port.TCP_23;
            case "9715" -> Port.TCP_9715;
            default -> throw Words.expected("something like 23=on or 9715=off", entry);
        };
        device.auth(port, Words.choice(Auth.class, parts.get(1)));
    }

    private static void value(HitachiDevice device, String value) {
        List<String> parts = Words.pair(value, "=");
        device.value(type(parts.get(0)), word(parts.get(1)));
    }

    private static void range(HitachiDevice device, String value) {
        List<String> parts = Words.pair(value, "=");
        List<String> numbers = Words.list(parts.get(1));
        if (numbers.size() < 2 || numbers.size() > 3) {
            throw Words.expected("something like 2003=-10,10", value);
        }
        device.range(
                type(parts.get(0)),
                word(numbers.get(0)),
                word(numbers.get(1)),
                numbers.size() == 3 ? word(numbers.get(2)) : 1);
    }

    private static void keepPer(HitachiDevice device, String value) {
        List<String> parts = Words.pair(value, "=");
        device.keepPer(type(parts.get(0)), types(parts.get(1)));
    }

    private static void testData(HitachiDevice device, String value) {
        String digits = value.replace(" ", "");
        if (!digits.matches("\\p{XDigit}+") || digits.length() % 2 != 0) {
            throw Words.expected("bytes in hex, like 1D0100", value);
        }
        device.emitOnSerial(HexFormat.of().parseHex(digits));
    }

    private static void mishap(HitachiDevice device, String value) {
        List<String> parts = Words.pair(value, "=");
        if (value.equals("off")) {
            device.clearMishaps();
        } else {
            device.mishap(
                    Words.choice(Mishap.class, parts.get(0)),
                    parts.get(1).isEmpty() ? 1 : Words.number(parts.get(1), 1, Setting.MAX_COUNT));
        }
    }

    private static void quirk(HitachiDevice device, String entry) {
        List<String> parts = Words.pair(entry, "=");
        Quirk quirk = Words.choice(Quirk.class, parts.get(0));
        if (Words.onOff(parts.get(1))) {
            device.enable(quirk);
        } else {
            device.disable(quirk);
        }
    }

    private static int[] types(String text) {
        return Words.list(text).stream().mapToInt(HitachiSettings::type).toArray();
    }

    private static int type(String text) {
        if (!text.matches("\\p{XDigit}{4}")) {
            throw Words.expected("a type of four hex digits, like 30BA", text);
        }
        return Integer.parseInt(text, 16);
    }

    private static int word(String text) {
        if (!text.matches("-?\\d{1,5}|0x\\p{XDigit}{1,4}")) {
            throw Words.expected("a number like -5 or 0x0D", text);
        }
        return text.startsWith("0x") ? Integer.parseInt(text.substring(2), 16) : Integer.parseInt(text);
    }
}
