package org.displayhub.simulator.internal;

import java.util.List;
import java.util.Locale;
import org.displayhub.simulator.pjlink.Auth;
import org.displayhub.simulator.pjlink.PjlinkDevice;
import org.displayhub.simulator.pjlink.Power;
import org.displayhub.simulator.pjlink.ProbeReaction;
import org.displayhub.simulator.pjlink.Quirk;

/** What the command line can change on a PJLink projector. */
final class PjlinkSettings {
    private static final int MAX_HOURS = 99_999;

    static final List<Setting<PjlinkDevice>> ALL = List.of(
            new Setting<>(
                    "password", "[TEXT]", "ask for it, by MD5 unless auth says otherwise", PjlinkDevice::password),
            new Setting<>(
                    "auth",
                    "METHOD",
                    Words.names(Auth.class),
                    (device, value) -> device.auth(Words.choice(Auth.class, value))),
            new Setting<>(
                    "probe-reaction",
                    "HOW",
                    "to PJLINK 2: " + Words.names(ProbeReaction.class),
                    (device, value) -> device.probeReaction(Words.choice(ProbeReaction.class, value))),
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
            new Setting<>("input", "CODE", "switch the input", PjlinkDevice::input),
            new Setting<>(
                    "inputs",
                    "CODE[=NAME],...",
                    "replace the list of inputs",
                    (device, value) -> device.inputs(Words.list(value).toArray(String[]::new))),
            new Setting<>(
                    "video-mute",
                    "[on|off]",
                    "blank the picture",
                    (device, value) -> device.videoMuted(Words.onOff(value))),
            new Setting<>(
                    "audio-mute",
                    "[on|off]",
                    "mute the sound",
                    (device, value) -> device.audioMuted(Words.onOff(value))),
            new Setting<>(
                    "freeze", "[on|off]", "freeze the picture", (device, value) -> device.frozen(Words.onOff(value))),
            new Setting<>("errors", "DIGITS", "fan, lamp, temperature, cover, filter, other", PjlinkDevice::errors),
            new Setting<>("lamps", "HOURS,...|none", "up to 8 lamps", PjlinkSettings::lamps),
            new Setting<>(
                    "filter",
                    "HOURS|none",
                    "the filter's hours",
                    (device, value) -> device.filterHours(value.equals("none") ? -1 : hours(value))),
            new Setting<>("name", "TEXT", "the projector's name", PjlinkDevice::name),
            new Setting<>("text", "BODY=TEXT", "the answer to INF1, SNUM, IRES and the like", PjlinkSettings::text),
            new Setting<>(
                    "notify",
                    "HOST:PORT",
                    "send class 2 notifications there (loopback)",
                    (device, value) -> device.notifyTo(Words.hostAndPort(value))),
            new Setting<>("link-up", "", "send %2LKUP there now", (device, value) -> device.announce()),
            new Setting<>("mac", "ADDRESS", "the MAC address", PjlinkDevice::mac),
            Setting.beacon(PjlinkDevice::amxBeacon),
            new Setting<>(
                    "search",
                    "[PORT]",
                    "answer %2SRCH on this UDP port (as TCP)",
                    (device, value) ->
                            device.answerSearch(value.isEmpty() ? device.port() : Words.number(value, 1, 65_535))),
            new Setting<>(
                    "quirk",
                    "NAME[=TIME|off],...",
                    "switch quirks; see below",
                    (device, value) -> Words.list(value).forEach(entry -> quirk(device, entry))),
            new Setting<>(
                    "override",
                    "PREFIX=[LINE]|off",
                    "answer such commands by this line, or not at all",
                    PjlinkSettings::override));

    private PjlinkSettings() {}

    private static void lamps(PjlinkDevice device, String value) {
        List<String> lamps = value.equals("none") ? List.of() : Words.list(value);
        device.lamps(lamps.stream().mapToInt(PjlinkSettings::hours).toArray());
    }

    private static int hours(String text) {
        return Words.number(text, 0, MAX_HOURS);
    }

    private static void text(PjlinkDevice device, String value) {
        List<String> parts = Words.pair(value, "=");
        device.text(parts.get(0).toUpperCase(Locale.ROOT), Words.unescape(parts.get(1)));
    }

    private static void quirk(PjlinkDevice device, String entry) {
        List<String> parts = Words.pair(entry, "=");
        Quirk quirk = Words.choice(Quirk.class, parts.get(0));
        switch (parts.get(1)) {
            case "", "on" -> device.enable(quirk);
            case "off" -> device.disable(quirk);
            default -> device.enable(quirk, Words.time(parts.get(1)));
        }
    }

    private static void override(PjlinkDevice device, String value) {
        List<String> parts = Words.pair(value, "=");
        if (value.equals("off")) {
            device.clearOverrides();
        } else if (!value.startsWith("%") || !value.contains("=")) {
            throw Words.expected("something like %1LAMP=%1LAMP=ERR4", value);
        } else if (parts.get(1).isEmpty()) {
            device.ignore(parts.get(0));
        } else {
            device.override(parts.get(0), Words.unescape(parts.get(1)));
        }
    }
}
