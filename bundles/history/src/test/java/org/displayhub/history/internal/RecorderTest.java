package org.displayhub.history.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.displayhub.api.Action;
import org.displayhub.api.Channel;
import org.displayhub.api.Command;
import org.displayhub.api.DisplayConfig;
import org.displayhub.api.Displays;
import org.displayhub.api.HubEvent;
import org.displayhub.api.Status;
import org.displayhub.api.ValueType;
import org.displayhub.api.history.History;
import org.displayhub.driver.pjlink.internal.PjLinkDriver;
import org.displayhub.simulator.Simulator;
import org.displayhub.simulator.pjlink.PjlinkDevice;
import org.displayhub.simulator.pjlink.Profile;
import org.displayhub.testkit.TestHub;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class RecorderTest {
    private final TestHub hub = new TestHub(new PjLinkDriver());
    private final List<History.Fact> facts = new CopyOnWriteArrayList<>();
    private final Recorder recorder = new Recorder(hub.displays(), InstantSource.fixed(Instant.EPOCH), facts::add);

    @AfterEach
    void stop() {
        hub.close();
    }

    @Test
    void keepsWhoAskedForWhatAndNoSecret() {
        try (Simulator simulator = new Simulator()) {
            Displays displays = hub.displays();
            displays.subscribe(recorder);
            displays.put(DisplayConfig.of(
                            "hall",
                            "pjlink",
                            PjlinkDevice.start(simulator, Profile.MAXELL).address())
                    .withOption("gapMs", 0));
            for (Command command : List.of(
                    Command.get("power"),
                    Command.set("power", "standby").by("token:panel"),
                    Command.set("power", "x".repeat(4000)).by("a\nb"),
                    Command.set("pasword", "s3cret"),
                    Command.get("nothing"))) {
                displays.send("hall", command).result().toCompletableFuture().join();
            }
            displays.sendRaw("hall", "%1PASS s3cret", "shell:karaf");

            await().pollInterval(Duration.ofMillis(10))
                    .atMost(Duration.ofSeconds(30))
                    .until(() -> commands().size() == 5);
            assertThat(commands().subList(0, 4))
                    .map(it -> it.origin() + "|" + it.channel() + "|" + it.value() + "|" + it.withheld() + "|"
                            + it.outcome())
                    .containsExactly(
                            "token:panel|power|standby|false|DONE",
                            "a\uFFFDb|power|" + "x".repeat(256) + "...|false|INVALID",
                            "|pasword|null|true|UNSUPPORTED",
                            "|nothing|null|false|UNSUPPORTED");
            assertThat(commands().get(4).origin()).isEqualTo("shell:karaf");
            assertThat(facts.toString()).doesNotContain("s3cret");
        }
    }

    @Test
    void aBootAndARewordedMessageAreNoNews() {
        Status away = Status.unreachable("refused");
        Status noDriver = Status.driverMissing("none");
        Stream.of(
                        noDriver,
                        Status.UNKNOWN,
                        away,
                        Status.unreachable("timed out"),
                        Status.ONLINE,
                        noDriver,
                        Status.UNKNOWN,
                        Status.ONLINE)
                .forEach(status -> recorder.accept(new HubEvent.StatusChanged("hall", status)));
        assertThat(facts)
                .map(fact -> ((History.Became) fact).status())
                .containsExactly(away, Status.ONLINE, noDriver, Status.ONLINE);
    }

    @Test
    void freeTextAndTellingNamesMayBeSecrets() {
        ValueType number = ValueType.Range.of(0, 9999);
        ValueType login = new ValueType.Fields(List.of(new ValueType.Field("pin", "PIN", number, true)));
        Map<String, ValueType> types = Map.of(
                "ssid",
                ValueType.TEXT,
                "menu-pin",
                number,
                "admin-password",
                number,
                "users",
                new ValueType.Items(login),
                "time",
                new ValueType.Text("HH:MM"),
                "pincushion",
                number);
        List<Channel> channels = types.entrySet().stream()
                .map(type -> Channel.of(type.getKey(), "", "", type.getValue(), Action.SET))
                .toList();
        assertThat(types.keySet())
                .filteredOn(id -> !Secrets.mayBeIn(id, () -> channels))
                .containsOnly("time", "pincushion");
    }

    private List<History.Commanded> commands() {
        return facts.stream()
                .filter(History.Commanded.class::isInstance)
                .map(History.Commanded.class::cast)
                .toList();
    }
}
