package org.displayhub.simulator.internal;

import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.List;
import org.displayhub.simulator.SimulatedDevice;
import org.displayhub.simulator.Simulator;

/** The devices of one command line, and the lines typed to steer them. */
final class Console<D extends SimulatedDevice> {
    private final Simulator simulator;
    private final Family<D> family;
    private final PrintStream out;
    private final List<D> devices = new ArrayList<>();

    Console(Simulator simulator, Family<D> family, PrintStream out) {
        this.family = family;
        this.simulator = simulator;
        this.out = out;
    }

    /** Starts all devices in one turn of the simulator, so that no controller meets one that is half set up. */
    void start(Options options) {
        simulator.run(() -> options.addresses().forEach(address -> devices.add(start(options, address))));
        for (D device : devices) {
            out.println("listening on " + device.address());
            printPorts(device);
        }
        out.println("ready");
    }

    /** Answers a line; returns false if it asks to quit. */
    boolean execute(String line) {
        boolean addressed = line.startsWith("@");
        List<String> target = Words.pair(line, " ");
        List<String> words = Words.pair(addressed ? target.get(1).strip() : line, " ");
        try {
            List<D> chosen = addressed
                    ? List.of(devices.get(Words.number(target.get(0).substring(1), 1, devices.size()) - 1))
                    : devices;
            switch (words.get(0)) {
                case "quit" -> {
                    return false;
                }
                case "help" -> out.print(Options.help());
                case "status" -> chosen.forEach(this::printStatus);
                default -> {
                    Setting<? super D> setting = family.setting(words.get(0));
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

    private D start(Options options, InetSocketAddress address) {
        D device = family.start(simulator, options.profile(), address, devices.size() + 1);
        device.logLimit(0);
        device.onViolation(
                violation -> report(device, "violation " + Words.name(violation.kind()) + ": " + violation.detail()));
        if (options.verbose()) {
            device.onRequest(
                    request -> report(device, request.command().isEmpty() ? "(handshake)" : request.command()));
        }
        options.settings().forEach(flag -> family.setting(flag.getKey()).apply(device, flag.getValue()));
        family.complete(device, address.getPort() == 0);
        return device;
    }

    private void report(D device, String text) {
        out.println(device.address() + " " + Words.printable(text));
    }

    private void printStatus(D device) {
        out.printf(
                "%s %s connections=%d/%d%n",
                device.address(), family.status(device), device.openConnections(), device.totalConnections());
        printPorts(device);
    }

    private void printPorts(D device) {
        family.furtherPorts(device).forEach(port -> out.println("  and on " + port));
    }
}
