package org.displayhub.automation.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import org.displayhub.api.automation.Schedule;
import org.displayhub.api.automation.ScheduleStatus;
import org.displayhub.api.automation.ScheduleStatus.State;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The clock starts at 07:00 UTC on Monday, 4 January 2027. */
class SchedulesTest extends Site {
    @BeforeEach
    void addScenes() {
        add("a");
        scene("on", Duration.ZERO, ON);
        scene("off", Duration.ZERO, OFF);
    }

    @Test
    void runsWhenDueAndNeverAgainAfterARestart() {
        schedule("morning", "0 8 * * *", "on");
        assertThat(at("2027-01-04T07:59:59Z")).isZero();
        assertThat(at("2027-01-04T08:00:00Z")).isOne();
        assertThat(sent.get(0).command().origin()).isEqualTo("schedule:morning");
        restart();
        assertThat(at("2027-01-04T08:00:00Z")).isZero();
        assertThat(last("morning")).isEqualTo(new ScheduleStatus.Run(now, State.DONE, "1 of 1 done"));
        assertThat(schedules.get("morning").nextRuns())
                .hasSize(5)
                .startsWith(OffsetDateTime.parse("2027-01-05T08:00Z"));
    }

    @ParameterizedTest
    @CsvSource({
        "Europe/Berlin, 30 2 * * *, 2027-03-27T22:00:00Z, 2027-03-28T01:00:00Z",
        "Europe/Berlin, 30 2 * * *, 2027-10-30T22:00:00Z, 2027-10-31T00:30:00Z",
        "America/New_York, 30 2 * * *, 2027-03-14T04:00:00Z, 2027-03-14T07:00:00Z",
        "America/New_York, 30 1 * * *, 2027-11-07T03:00:00Z, 2027-11-07T05:30:00Z",
        "Australia/Lord_Howe, 45 1 * * *, 2027-04-03T12:00:00Z, 2027-04-03T14:45:00Z"
    })
    void runsOnceInTheNightThatTheClocksChange(String zone, String cron, Instant evening, Instant expected) {
        now = evening;
        schedules.put(new Schedule("night", "", cron, zone, "on", true));
        List<Instant> runs = new ArrayList<>();
        for (int minutes = 0; minutes < 360; minutes += 15) {
            restart();
            if (at(evening.plusSeconds(60L * minutes).toString()) > 0) {
                runs.add(now);
            }
        }
        assertThat(runs).containsExactly(expected);
    }

    @Test
    void catchesUpWithinTenMinutesInTheOrderDue() {
        schedule("z", "0 8 * * *", "on");
        schedule("a", "5 8 * * *", "off");
        restart();
        assertThat(at("2027-01-04T08:10:00Z")).isEqualTo(2);
        assertThat(sent).map(Sent::toString).containsExactly("a power on", "a power off");
    }

    @Test
    void anOlderRunIsMissedAndSaysSo() {
        schedule("morning", "0 8 * * *", "on");
        assertThat(at("2027-01-09T08:10:01Z")).isZero();
        assertThat(last("morning").state()).isEqualTo(State.MISSED);
        assertThat(last("morning").due()).isEqualTo("2027-01-09T08:00:00Z");
        assertThat(at("2027-01-10T08:00:00Z")).isOne();
        assertThat(events).containsOnlyOnce("schedule [morning, missed]");
    }

    @Test
    void aLongSuspendCostsOneRun() {
        schedule("often", "* * * * * *", "on");
        assertThat(at("2037-01-01T00:00:00.700Z")).isOne();
        assertThat(last("often").due()).isEqualTo("2037-01-01T00:00:00Z");
    }

    @ParameterizedTest
    @ValueSource(strings = {"2027-01-04T07:59:00Z", "2027-01-03T09:00:00Z", "1970-01-01T00:00:00Z"})
    void aClockThatGoesBackRepeatsNothing(String back) {
        schedule("morning", "0 8 * * *", "on");
        assertThat(at("2027-01-04T08:00:00Z")).isOne();
        assertThat(at(back)).isZero();
        assertThat(at("2027-01-04T08:00:30Z")).isZero();
        assertThat(at("2027-01-05T08:00:00Z")).isOne();
    }

    @Test
    void aClockThatWasYearsAheadSilencesNothing() {
        schedule("morning", "0 8 * * *", "on");
        at("2036-01-01T00:00:00Z");
        at("2027-01-04T07:59:00Z");
        assertThat(at("2027-01-04T08:00:00Z")).isOne();
    }

    @Test
    void enablingOwesNothingAndRelabellingLosesNothing() {
        schedules.put(new Schedule("s", "", "0 8 * * *", "UTC", "on", false));
        assertThat(at("2027-01-04T08:01:00Z")).isZero();
        assertThat(schedules.get("s").nextRuns()).isEmpty();
        schedule("s", "0 8 * * *", "on");
        assertThat(at("2027-01-04T08:02:00Z")).isZero();
        now = Instant.parse("2027-01-05T08:00:00Z");
        schedules.put(new Schedule("s", "New", "0 8 * * *", "UTC", "on", true));
        assertThat(at("2027-01-05T08:00:01Z")).isOne();
    }

    @Test
    void aRunWaitsForTheOneBeforeAndACrashIsToldOf() {
        schedule("s", "* * * * *", "on");
        device = command -> null;
        for (int i = 0; i < 3; i++) {
            now = now.plusSeconds(60);
            automation.tick();
        }
        awaitSent(1);
        assertThat(events).containsOnlyOnce("schedule [s, started]");
        String atTheCrash = hub.documents().load("schedule").get("s");
        restart();
        assertThat(last("s").message()).contains("shut down");

        hub.documents().save("schedule", "s", atTheCrash);
        restart();
        assertThat(last("s"))
                .isEqualTo(new ScheduleStatus.Run(
                        Instant.parse("2027-01-04T07:01:00Z"), State.FAILED, "the hub went down during the run"));
    }

    @Test
    void aRunWaitsUntilItCanBeStored() {
        schedule("s", "0 8 * * *", "on");
        diskFull = true;
        assertThat(at("2027-01-04T08:00:00Z")).isZero();
        diskFull = false;
        assertThat(at("2027-01-04T08:01:00Z")).isOne();
    }

    @Test
    void aScheduleAndItsSceneStayTogether() {
        assertThatThrownBy(() -> schedule("s", "0 8 * * *", "typo")).hasMessage("scene: there is no scene 'typo'");
        schedule("s", "0 8 * * *", "on");
        assertThatThrownBy(() -> scenes.remove("on"))
                .hasMessage("scene on is in use; first remove or change the schedule s");
        schedules.remove("s");
        scenes.remove("on");
        assertThat(at("2027-01-04T08:00:00Z")).isZero();
    }

    private void schedule(String id, String cron, String scene) {
        schedules.put(new Schedule(id, "", cron, "UTC", scene, true));
    }

    /** Sets the clock, and returns how many runs that starts, once they have ended. */
    private long at(String time) {
        long before = count("started");
        now = Instant.parse(time);
        automation.tick();
        if (count("started") > before) {
            until(() -> count("finished") == count("started"));
        }
        return count("started") - before;
    }

    private long count(String change) {
        return events.stream()
                .filter(event -> event.startsWith("schedule") && event.endsWith(change + "]"))
                .count();
    }

    private ScheduleStatus.Run last(String id) {
        return schedules.get(id).lastRun();
    }
}
