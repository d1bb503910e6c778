package org.displayhub.simulator.internal;

import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import org.displayhub.simulator.Beacon;
import org.displayhub.simulator.Faults.SecondConnection;
import org.displayhub.simulator.SimulatedDevice;

/**
 * Something to change on a device, as a flag at the start or as a line on standard input.
 *
 * @param syntax the value's form: empty if there is none, in brackets if it may be left out
 */
record Setting<D>(String name, String syntax, String help, BiConsumer<D, String> action) {
    static final int MAX_COUNT = 1_000_000;

    /** The faults that every protocol has. */
    static final List<Setting<SimulatedDevice>> FAULTS = List.of(
            new Setting<>(
                    "delay",
                    "TIME",
                    "hold back each greeting and reply",
                    (device, value) -> device.faults().delay(Words.time(value))),
            new Setting<>("split", "BYTES[,TIME]|off", "send in pieces, 10ms apart unless given", Setting::split),
            new Setting<>(
                    "silent",
                    "[on|off]",
                    "accept connections, but never answer",
                    (device, value) -> device.faults().silent(Words.onOff(value))),
            new Setting<>(
                    "junk",
                    "TEXT|off",
                    "send this ahead of each reply (\\r, \\n, \\xFF)",
                    (device, value) -> device.faults().junk(value.equals("off") ? "" : Words.unescape(value))),
            new Setting<>(
                    "second-connection",
                    "HOW",
                    Words.names(SecondConnection.class),
                    (device, value) -> device.faults().secondConnection(Words.choice(SecondConnection.class, value))),
            new Setting<>(
                    "idle-close",
                    "TIME",
                    "close a quiet connection (30s)",
                    (device, value) -> device.faults().idleClose(Words.time(value))),
            new Setting<>(
                    "idle-forget",
                    "TIME",
                    "drop a quiet connection without telling",
                    (device, value) -> device.faults().idleForget(Words.time(value))),
            new Setting<>(
                    "close-after-reply",
                    "[on|off]",
                    "serve one command per connection",
                    (device, value) -> device.faults().closeAfterReply(Words.onOff(value))),
            new Setting<>(
                    "lose-replies",
                    "COUNT",
                    "carry out the next commands, but do not answer",
                    (device, value) -> device.faults().loseReplies(Words.number(value, 0, MAX_COUNT))),
            new Setting<>(
                    "reset-replies",
                    "COUNT",
                    "reset halfway through the next replies",
                    (device, value) -> device.faults().resetReplies(Words.number(value, 0, MAX_COUNT))),
            new Setting<>(
                    "block-after-abort",
                    "TIME",
                    "refuse connections after a controller's reset",
                    (device, value) -> device.faults().blockAfterAbort(Words.time(value))),
            new Setting<>(
                    "clear-faults",
                    "",
                    "switch all of the above off",
                    (device, value) -> device.faults().clear()),
            new Setting<>("reset", "", "reset the open connections", (device, value) -> device.resetConnections()),
            new Setting<>("unplug", "", "reset them, and refuse new ones", (device, value) -> device.unplug()),
            new Setting<>("replug", "", "listen again", (device, value) -> device.replug()));

    /** Returns the setting for devices that have an AMX beacon. */
    static <D extends SimulatedDevice> Setting<D> beacon(BiFunction<D, InetSocketAddress, Beacon> beaconTo) {
        return new Setting<>(
                "beacon",
                "[TIME[,HOST:PORT]]",
                "send AMX beacons on loopback (30s, the AMX group)",
                (device, value) -> {
                    List<String> parts = Words.pair(value, ",");
                    Duration every = Words.time(value.isEmpty() ? "30s" : parts.get(0));
                    InetSocketAddress target = parts.get(1).isEmpty() ? Beacon.GROUP : Words.hostAndPort(parts.get(1));
                    if (every.isZero()) {
                        device.stopBeacon();
                    } else {
                        device.beacon(beaconTo.apply(device, target), every);
                    }
                });
    }

    void apply(D device, String value) {
        try {
            if (syntax.isEmpty() ? !value.isEmpty() : (value.isEmpty() && !syntax.startsWith("["))) {
                throw Words.expected(syntax.isEmpty() ? "no value" : syntax, value);
            }
            action.accept(device, value);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(name + ": " + e.getMessage(), e);
        }
    }

    private static void split(SimulatedDevice device, String value) {
        List<String> parts = Words.pair(value, ",");
        int bytes = value.equals("off") ? 0 : Words.number(parts.get(0), 1, MAX_COUNT);
        device.faults().split(bytes, parts.get(1).isEmpty() ? Duration.ofMillis(10) : Words.time(parts.get(1)));
    }
}
