package org.displayhub.simulator.internal;

import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.displayhub.simulator.SimulatedDevice;
import org.displayhub.simulator.Simulator;

/** What the command line has to know about the devices of one protocol. */
interface Family<D extends SimulatedDevice> {
    /** How long warm-up and cooling take. */
    Duration TRANSITION = Duration.ofSeconds(5);

    static List<Family<?>> all() {
        return List.of(new PjlinkFamily(), new HitachiFamily(), new LgFamily());
    }

    static Family<?> of(String profile) {
        return all().stream()
                .filter(family -> family.profiles().contains(profile))
                .findFirst()
                .orElseThrow(() -> Words.expected(
                        "one of "
                                + String.join(
                                        ", ",
                                        all().stream()
                                                .flatMap(family -> family.profiles().stream())
                                                .toList()),
                        profile));
    }

    /** Returns a MAC address for the device of that number. */
    static String mac(int number) {
        return "02:00:00:%02x:%02x:%02x".formatted(number >> 16, (number >> 8) & 255, number & 255);
    }

    String name();

    List<String> profiles();

    int defaultPort();

    List<Setting<D>> settings();

    /** Returns the words that settings take, in a sentence or two for the help. */
    String vocabulary();

    /** Starts a device; {@code number} counts from 1. */
    D start(Simulator simulator, String profile, InetSocketAddress address, int number);

    /** Opens the ports that no flag has opened; any free ones if {@code freePorts}. */
    default void complete(D device, boolean freePorts) {}

    /** Returns the ports besides the first, each as an address and what it is for. */
    default List<String> furtherPorts(D device) {
        return List.of();
    }

    String status(D device);

    default Setting<? super D> setting(String name) {
        return Stream.<Setting<? super D>>concat(settings().stream(), Setting.FAULTS.stream())
                .filter(setting -> setting.name().equals(name))
                .findFirst()
                .orElseThrow(() ->
                        new IllegalArgumentException("there is no setting '" + name + "' for " + name() + " profiles"));
    }
}
