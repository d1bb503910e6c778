package org.displayhub.alerts.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.displayhub.api.Channels;
import org.displayhub.api.Display;
import org.displayhub.api.DisplayConfig;
import org.displayhub.api.Reading;
import org.displayhub.api.Status;
import org.displayhub.api.Value;
import org.displayhub.api.alerts.Alert;
import org.displayhub.api.alerts.Alerts;
import org.junit.jupiter.api.Test;

/** One display through its troubles, on a clock that the test turns. */
class JudgeTest {
    private static final Status AWAY = Status.unreachable("no answer");
    private static final Status NO_DRIVER = Status.driverMissing("no driver");

    private final List<Alert> open = new ArrayList<>();
    private Judge judge = new Judge();
    private Alerts.Thresholds thresholds = new Alerts.Thresholds(Alerts.Faults.WARNING, 2000, 500, 60);
    private boolean hasChannels = true;
    private long now;

    @Test
    void eachPartHasItsAlertAndAWorseFaultIsNews() {
        assertThat(see(Status.ONLINE, faults("fan", "warning"))).containsExactly("+fan warning");
        assertThat(see(Status.ONLINE, faults("fan", "warning", "lamp", "error", "lamp", "error")))
                .containsExactly("+lamp error");
        assertThat(see(Status.ONLINE, faults("fan", "error", "lamp", "error")))
                .containsExactly("-fan warning", "+fan error");
        assertThat(see(Status.ONLINE, faults())).containsExactly("-lamp error", "-fan error");
        assertThat(see(Status.ONLINE, faults())).isEmpty();
    }

    @Test
    void hoursAreToldOnceOverTheLimitAndClearWithANewLamp() {
        assertThat(see(Status.ONLINE, Map.of("lamp-hours", 2000, "filter-hours", 500, "panel-hours", 9000)))
                .isEmpty();
        assertThat(see(Status.ONLINE, Map.of("lamp-2-hours", 2001)))
                .containsExactly("+lamp 2 at 2001 h, over the limit of 2000 h");
        assertThat(see(Status.ONLINE, Map.of("lamp-2-hours", 2002, "filter-hours", 501)))
                .containsExactly("+filter at 501 h, over the limit of 500 h");
        assertThat(see(Status.ONLINE, Map.of("lamp-2-hours", 0, "filter-hours", 501)))
                .containsExactly("-lamp 2 at 2001 h, over the limit of 2000 h");
    }

    @Test
    void staleAndMissingValuesChangeNothing() {
        see(Status.ONLINE, faults("fan", "error"));
        assertThat(see(AWAY, faults("fan", "error"))).isEmpty();
        judge = new Judge();
        for (Status status : List.of(NO_DRIVER, Status.UNKNOWN, Status.ONLINE)) {
            assertThat(see(status, Map.of())).isEmpty();
        }
        now += 2 * Judge.GRACE_MS;
        assertThat(see(Status.ONLINE, Map.of())).isEmpty();
        assertThat(see(Status.ONLINE, faults("fan", "error"))).isEmpty();
    }

    @Test
    void offlineCountsThroughEveryStatusButOnline() {
        see(NO_DRIVER, Map.of());
        now = 59_999;
        assertThat(see(AWAY, Map.of())).isEmpty();
        assertThat(judge.due(now)).isEmpty();
        assertThat(judge.due(++now)).containsExactly("hall");
        assertThat(see(Status.UNKNOWN, Map.of())).isEmpty();
        assertThat(see(AWAY, Map.of())).containsExactly("+offline: no answer");
        assertThat(judge.nextDeadline()).isEmpty();

        judge = new Judge();
        for (Status status : List.of(NO_DRIVER, Status.UNKNOWN, AWAY)) {
            now += 40_000;
            assertThat(see(status, Map.of())).isEmpty();
        }
        assertThat(see(Status.ONLINE, Map.of())).containsExactly("-offline: no answer");
    }

    @Test
    void aMomentOnlineStartsTheCountAgain() {
        see(AWAY, Map.of());
        now = 60_000;
        judge.restart("hall");
        assertThat(see(AWAY, Map.of())).isEmpty();
        assertThat(judge.nextDeadline()).hasValue(120_000);
    }

    @Test
    void turningAKindOffClearsItEvenWithoutAValue() {
        see(Status.ONLINE, faults("fan", "warning", "lamp", "error"));
        thresholds = new Alerts.Thresholds(Alerts.Faults.ERROR, 0, 0, 0);
        assertThat(see(AWAY, Map.of("lamp-hours", 9000))).containsExactly("-fan warning");
        thresholds = new Alerts.Thresholds(Alerts.Faults.OFF, 0, 0, 0);
        assertThat(see(AWAY, Map.of())).containsExactly("-lamp error");
        assertThat(judge.nextDeadline()).isEmpty();
    }

    @Test
    void aChannelOrDisplayThatStaysAwayLosesItsAlerts() {
        see(Status.ONLINE, Map.of("lamp-2-hours", 2500));
        assertThat(judge.absent("hall", true, open, now)).hasSize(1);
        assertThat(judge.absent("hall", false, open, now)).isEmpty();
        now += Judge.GRACE_MS;
        assertThat(judge.absent("hall", false, open, now)).hasSize(1);

        hasChannels = false;
        assertThat(see(Status.ONLINE, Map.of())).isEmpty();
        now += Judge.GRACE_MS;
        assertThat(see(Status.ONLINE, Map.of())).containsExactly("-lamp 2 at 2500 h, over the limit of 2000 h");
    }

    private static Map<String, Object> faults(String... partsAndSeverities) {
        return Map.of(
                "faults",
                IntStream.range(0, partsAndSeverities.length / 2)
                        .mapToObj(i -> Channels.fault(partsAndSeverities[2 * i], partsAndSeverities[2 * i + 1]))
                        .toList());
    }

    private List<String> see(Status status, Map<String, Object> values) {
        Map<String, Reading> state = new TreeMap<>();
        values.forEach((channel, value) ->
                state.put(channel, new Reading(Value.of(value), Instant.EPOCH, !status.equals(Status.ONLINE))));
        Display display = new Display(
                DisplayConfig.of("hall", "pjlink", "127.0.0.1:1"),
                Display.Source.STORE,
                false,
                status,
                Map.of(),
                state);
        List<String> told = new ArrayList<>();
        for (var change :
                judge.present(display, channel -> hasChannels, open, new Rules(thresholds), now, Instant.EPOCH)) {
            assertThat(change.raised() ? open.add(change.alert()) : open.remove(change.alert()))
                    .isTrue();
            told.add((change.raised() ? "+" : "-") + change.alert().message());
        }
        return told;
    }
}
