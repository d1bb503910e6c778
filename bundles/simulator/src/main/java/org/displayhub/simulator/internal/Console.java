package org.displayhub.simulator.internal;

import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.displayhub.simulator.Simulator;
import org.displayhub.simulator.pjlink.PjlinkDevice;

/** The devices of one command line, and the lines typed to steer them. */
final class Console {
    private static final Duration TRANSITION = Duration.ofSeconds(5);

    private final Simulator simulator;
    private final PrintStream out;
    private final List<PjlinkDevice> devices = new ArrayList<>();

    Console(Simulator simulator, PrintStream out) {
        this.simulator = simulator;
        this.out = out;
    }

    /** Starts all devices in one turn of the simulator, so that no controller meets one that is half set up. */
    void start(Options options) {
        simulator.run(() -> options.addresses().forEach(address -> devices.add(start(options, address))));
        devices.forEach(device -> out.println("listening on " + device.address()));
        out.println("ready");
    }

    /** Answers a line; returns false if it asks to quit. */
    boolean execute(String line) {
        boolean addressed = line.startsWith("@");
        List<String> target = Words.pair(line, " ");
        List<String> words = Words.pair(addressed ? target.get(1).strip() : line, " ");
        try {
            List<PjlinkDevice> chosen = addressed
                    ? List.of(devices.get(Words.number(target.get(0).substring(1), 1, devices.size()) - 1))
                    : devices;
            switch (words.get(0)) {
                case "quit" -> {
                    return false;
                }
                case "help" -> out.print(Options.help());
                case "status" -> chosen.forEach(device -> out.println(status(device)));
                default -> {
                    Setting<? super PjlinkDevice> setting = Options.setting(words.get(0));
                    String value = words.get(1).strip();
                    simulator.run(() -> chosen.forEach(device -> setting.apply(device, value)));
                    out.println("ok");
                }
            }
        } catch (IllegalArgumentException | UncheckedIOException e) {
            out.println(Words.printable("error: " + e.getMessage()));
        }
        return true;
    }

    private PjlinkDevice start(Options options, InetSocketAddress address) {
        int number = devices.size() + 1;
        PjlinkDevice device = PjlinkDevice.start(simulator, options.profile(), address)
                .warmUp(TRANSITION)
                .cooling(TRANSITION)
                .mac("02:00:00:%02x:%02x:%02x".formatted(number >> 16, (number >> 8) & 255, number & 255))
                .text("SNUM", "SIM%04d".formatted(number));
        device.logLimit(0);
        device.onViolation(
                violation -> report(device, "violation " + Words.name(violation.kind()) + ": " + violation.detail()));
        if (options.verbose()) {
            device.onRequest(
                    request -> report(device, request.command().isEmpty() ? "(handshake)" : request.command()));
        }
        options.settings().forEach(flag -> Options.setting(flag.getKey()).apply(device, flag.getValue()));
        return device;
    }

    private void report(PjlinkDevice device, String text) {
        out.println(device.address() + " " + Words.printable(text));
    }

    private static String status(PjlinkDevice device) {
        return "%s power=%s input=%s video-mute=%s audio-mute=%s freeze=%s volume=%d connections=%d/%d"
                .formatted(
                        device.address(),
                        Words.name(device.power()),
                        device.input(),
                        device.videoMuted(),
                        device.audioMuted(),
                        device.frozen(),
                        device.speakerVolume(),
                        device.openConnections(),
                        device.totalConnections());
    }
}
