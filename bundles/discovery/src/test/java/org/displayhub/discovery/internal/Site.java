package org.displayhub.discovery.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.displayhub.simulator.hitachi.Model.MP_TW4011;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.awaitility.core.ThrowingRunnable;
import org.displayhub.api.Display;
import org.displayhub.api.Displays;
import org.displayhub.api.HubEvent;
import org.displayhub.api.discovery.Inbox;
import org.displayhub.api.discovery.InboxEntry;
import org.displayhub.api.discovery.Scan;
import org.displayhub.driver.hitachi.internal.bare.BareDriver;
import org.displayhub.driver.hitachi.internal.numbered.NumberedDriver;
import org.displayhub.driver.lg.internal.LgDriver;
import org.displayhub.driver.pjlink.internal.PjLinkDriver;
import org.displayhub.simulator.Simulator;
import org.displayhub.simulator.hitachi.HitachiDevice;
import org.displayhub.simulator.pjlink.PjlinkDevice;
import org.displayhub.simulator.pjlink.Profile;
import org.displayhub.testkit.TestHub;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Timeout;

/** Discovery on a real hub with the four drivers, and simulated devices on 127.0.5.x, which only Linux has ready. */
@Timeout(120)
abstract class Site {
    final Simulator simulator = new Simulator();
    final TestHub hub = new TestHub(new PjLinkDriver(), new BareDriver(), new NumberedDriver(), new LgDriver());
    final Displays displays = hub.displays();
    final List<HubEvent> events = new CopyOnWriteArrayList<>();
    final Map<String, Integer> ports = freePorts("pjlink", "hitachi", "hitachi-9715", "lg", "beacons");
    volatile Duration skipped = Duration.ZERO;
    DiscoveryService discovery;
    Inbox inbox;

    @BeforeEach
    void open() {
        displays.subscribe(events::add);
        restart();
    }

    @AfterEach
    void close() {
        discovery.close();
        hub.close();
        simulator.close();
    }

    /** Takes settings as {@code key=value}. A search stays on loopback. */
    void restart(String... given) {
        if (discovery != null) {
            discovery.close();
        }
        discovery = new DiscoveryService(
                displays,
                hub.probes(),
                hub.transport(),
                hub.documents(),
                hub.events(),
                settings(given),
                () -> Instant.now().plus(skipped));
        inbox = discovery.inbox();
    }

    Map<String, Object> settings(String... given) {
        Map<String, Object> settings = new HashMap<>(Map.of(
                "targets", "127.0.5.1", "searchSeconds", 1, "beaconPort", ports.get("beacons"), "timeoutMs", 5000));
        displays.drivers().forEach(driver -> settings.put("port." + driver.id(), ports.get(driver.id())));
        Stream.of(given).map(pair -> pair.split("=", 2)).forEach(pair -> settings.put(pair[0], pair[1]));
        return settings;
    }

    InetSocketAddress at(int host, String port) {
        return new InetSocketAddress("127.0.5." + host, ports.get(port));
    }

    PjlinkDevice projector(int host, String serial) {
        return PjlinkDevice.start(simulator, Profile.CLASS2, at(host, "pjlink")).text("SNUM", serial);
    }

    HitachiDevice maxell(int host) {
        HitachiDevice device = new HitachiDevice(simulator, MP_TW4011);
        device.listen(at(host, "hitachi"));
        device.listen9715(at(host, "hitachi-9715")).listenPjlink(at(host, "pjlink"));
        return device;
    }

    Scan scan() {
        return ended(discovery.scan("127.0.5.0/29"));
    }

    Scan ended(Scan scan) {
        eventually(() -> assertThat(discovery.get(scan.id()).state()).isNotEqualTo(Scan.State.RUNNING));
        return discovery.get(scan.id());
    }

    List<String> ids() {
        return inbox.list().stream().map(InboxEntry::id).toList();
    }

    Display display(String id) {
        return displays.find(id).orElseThrow();
    }

    static void eventually(ThrowingRunnable assertion) {
        await().atMost(Duration.ofSeconds(60))
                .pollInterval(Duration.ofMillis(20))
                .untilAsserted(assertion);
    }

    private static Map<String, Integer> freePorts(String... names) {
        Map<String, Integer> ports = new HashMap<>();
        for (String name : names) {
            while (!ports.containsKey(name)) {
                try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
                    if (!ports.containsValue(socket.getLocalPort())) {
                        ports.put(name, socket.getLocalPort());
                    }
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            }
        }
        return ports;
    }
}
