package org.displayhub.alerts.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.awaitility.core.ThrowingRunnable;
import org.displayhub.api.Command;
import org.displayhub.api.DisplayConfig;
import org.displayhub.api.Displays;
import org.displayhub.api.HubEvent;
import org.displayhub.api.HubException;
import org.displayhub.api.Outcome;
import org.displayhub.api.Subscription;
import org.displayhub.api.alerts.Alert;
import org.displayhub.api.alerts.Alerts;
import org.displayhub.api.spi.Documents;
import org.displayhub.driver.pjlink.internal.PjLinkDriver;
import org.displayhub.simulator.Simulator;
import org.displayhub.simulator.pjlink.PjlinkDevice;
import org.displayhub.simulator.pjlink.Profile;
import org.displayhub.testkit.TestHub;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** The service on the real core, with a simulated projector. */
@Timeout(60)
class AlertServiceTest {
    private final Simulator simulator = new Simulator();
    private final TestHub hub = new TestHub();
    private final Displays displays = hub.displays();
    private final List<String> told = new CopyOnWriteArrayList<>();
    private final AtomicInteger writes = new AtomicInteger();
    private volatile boolean diskFull;
    private AlertService service;

    @BeforeEach
    void start() {
        service = newService();
    }

    @AfterEach
    void stop() {
        service.close();
        hub.close();
        simulator.close();
    }

    @Test
    void aFaultIsToldOnceThroughARestartAndADriverSwap() {
        listen();
        PjlinkDevice projector =
                PjlinkDevice.start(simulator, Profile.MAXELL).errors("200000").lamps(3000);
        Subscription driver = hub.install(new PjLinkDriver(), "1.0.0");
        displays.put(DisplayConfig.of("hall", "pjlink", projector.address()).withOption("gapMs", 0));
        eventually(() -> assertThat(told).containsExactly("+fan error"));
        List<Alert> before = service.list();

        driver.close();
        restart();
        assertThat(service.list()).isEqualTo(before);
        hub.install(new PjLinkDriver(), "1.1.0");
        read("faults");
        service.configure(new Alerts.Update(null, 2500, null, null, null, null));
        eventually(() -> assertThat(told).hasSize(2));

        // A fault that ends while the feature is away is cleared when it is back.
        service.close();
        projector.errors("000000");
        read("faults");
        service = newService();
        eventually(() -> assertThat(told).hasSize(3));
        displays.remove("hall");
        String lamp = "lamp at 3000 h, over the limit of 2500 h";
        eventually(() -> assertThat(told).containsExactly("+fan error", "+" + lamp, "-fan error", "-" + lamp));
        restart();
        assertThat(service.list()).isEmpty();
        assertThat(hub.documents().load("alerts")).containsOnlyKeys("settings");
    }

    @Test
    void tenThousandGoOfflineInFewWritesAndADeadReceiverHoldsNoneUp() throws IOException {
        try (ServerSocket silent = new ServerSocket(0, 50, InetAddress.getLoopbackAddress())) {
            String url = "http://127.0.0.1:" + silent.getLocalPort();
            service.configure(new Alerts.Update(null, null, null, 1, url, null));
            displays.putAll(IntStream.range(0, 10_000)
                    .mapToObj(i -> DisplayConfig.of("d" + i, "absent", "127.0.0.1:1"))
                    .toList());
            eventually(() -> assertThat(service.webhook().waiting()).isEqualTo(10_000));
            assertThat(service.list()).hasSize(10_000);
            assertThat(writes.get()).isLessThan(200);
        }
    }

    @Test
    void aFullDiskRefusesSettingsButSilencesNoAlert() {
        listen();
        diskFull = true;
        assertThatThrownBy(() -> service.configure(new Alerts.Update(null, 1, null, null, null, null)))
                .hasMessage("disk full");
        assertThat(service.thresholds().lampHours()).isZero();
        hub.install(new PjLinkDriver(), "1.0.0");
        PjlinkDevice projector = PjlinkDevice.start(simulator, Profile.MAXELL).errors("000010");
        displays.put(DisplayConfig.of("hall", "pjlink", projector.address()).withOption("gapMs", 0));
        eventually(() -> assertThat(told).containsExactly("+filter warning"));

        List<Alert> before = service.list();
        diskFull = false;
        restart();
        assertThat(service.list()).isEqualTo(before);
    }

    @Test
    void documentsOfAnotherVersionArePassedOverAndKept() {
        Map<String, String> odd = Map.of("settings", "{\"version\": 2}", "open/x", "{", "letter/x", "");
        hub.documents().update("alerts", odd, List.of());
        restart();
        assertThat(service.thresholds()).isEqualTo(new Alerts.Thresholds(Alerts.Faults.WARNING, 0, 0, 300));
        assertThat(hub.documents().load("alerts")).isEqualTo(odd);
    }

    private void listen() {
        displays.subscribe(event -> {
            if (event instanceof HubEvent.AlertChanged change) {
                told.add((change.raised() ? "+" : "-") + change.alert().message());
            }
        });
    }

    private void read(String channel) {
        assertThat(displays.send("hall", Command.get(channel))
                        .result()
                        .toCompletableFuture()
                        .join()
                        .outcome())
                .isEqualTo(Outcome.DONE);
    }

    private void restart() {
        service.close();
        service = newService();
    }

    private AlertService newService() {
        Documents disk = new Documents() {
            @Override
            public Map<String, String> load(String kind) {
                return hub.documents().load(kind);
            }

            @Override
            public void update(String kind, Map<String, String> saved, Collection<String> deleted) {
                if (diskFull) {
                    throw new HubException(HubException.Reason.UNAVAILABLE, "disk full");
                }
                writes.incrementAndGet();
                hub.documents().update(kind, saved, deleted);
            }
        };
        return new AlertService(displays, disk, hub.events());
    }

    static void eventually(ThrowingRunnable assertion) {
        await().atMost(Duration.ofSeconds(30))
                .pollInterval(Duration.ofMillis(10))
                .untilAsserted(assertion);
    }
}
