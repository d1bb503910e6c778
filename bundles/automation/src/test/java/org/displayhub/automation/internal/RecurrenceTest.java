package org.displayhub.automation.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.List;
import org.displayhub.api.HubException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RecurrenceTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # A skipped time runs when the gap ends, and once.
            30 2 * * *    | Europe/Berlin       | 2027-03-27T12:00Z | 2027-03-28T03:00+02:00 2027-03-29T02:30+02:00
            0,30 2,3 * * *| America/New_York    | 2027-03-14T00:00Z | 2027-03-14T03:00-04:00 2027-03-14T03:30-04:00
            15 2 * * *    | Australia/Lord_Howe | 2027-10-02T00:00Z | 2027-10-03T02:30+11:00 2027-10-04T02:15+11:00
            0 0 * * sun   | America/Havana      | 2024-03-09T00:00Z | 2024-03-10T01:00-04:00 2024-03-17T00:00-04:00
            0 8 * * *     | Pacific/Apia        | 2011-12-29T20:00Z | 2011-12-31T00:00+14:00 2011-12-31T08:00+14:00
            # A repeated time runs the first time round.
            30 2 * * *    | Europe/Berlin       | 2027-10-30T12:00Z | 2027-10-31T02:30+02:00 2027-11-01T02:30+01:00
            30 2 * * *    | Europe/Berlin       | 2027-10-31T01:10Z | 2027-11-01T02:30+01:00
            0 1 * * *     | America/New_York    | 2027-11-07T00:00Z | 2027-11-07T01:00-04:00 2027-11-08T01:00-05:00
            # Every hour is every hour.
            30 * * * *    | Europe/Berlin       | 2027-10-31T00:00Z | 2027-10-31T02:30+02:00 2027-10-31T02:30+01:00
            30 * * * *    | Europe/Berlin       | 2027-03-28T00:00Z | 2027-03-28T01:30+01:00 2027-03-28T03:30+02:00
            # The notation. 1 January 2027 is a Friday.
            0 8 * * sun-mon | UTC          | 2027-01-01T00:00Z | 2027-01-03T08:00Z 2027-01-04T08:00Z 2027-01-10T08:00Z
            0 8 * * SAT-SUN | utc          | 2027-01-01T00:00Z | 2027-01-02T08:00Z 2027-01-03T08:00Z 2027-01-09T08:00Z
            0 8 * * 0       | Asia/Kolkata | 2027-01-01T00:00Z | 2027-01-03T08:00+05:30
            0 8 ? * 7       | UTC          | 2027-01-01T00:00Z | 2027-01-03T08:00Z
            0 8 2 * fri     | UTC          | 2027-01-01T00:00Z | 2027-01-01T08:00Z 2027-01-02T08:00Z 2027-01-08T08:00Z
            0 8 L * *       | UTC          | 2027-01-01T00:00Z | 2027-01-31T08:00Z 2027-02-28T08:00Z
            0 8 * jul mon#1 | UTC          | 2027-01-01T00:00Z | 2027-07-05T08:00Z
            0 8 * * 5L      | UTC          | 2027-01-01T00:00Z | 2027-01-29T08:00Z
            0 8 29 2 *      | Europe/Rome  | 2027-01-01T00:00Z | 2028-02-29T08:00+01:00 2032-02-29T08:00+01:00
            * * * * * *     | UTC          | 2027-01-01T00:00:00.5Z | 2027-01-01T00:00:01Z 2027-01-01T00:00:02Z
            """)
    void runsAt(String cron, String zone, OffsetDateTime after, String expected) {
        assertThat(Recurrence.of(cron, zone).upcoming(after.toInstant()))
                .map(OffsetDateTime::toString)
                .startsWith(expected.split(" "));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"Europe/London", "America/Santiago", "Australia/Lord_Howe", "Africa/Cairo", "Antarctica/Troll"})
    void aDailyRunComesOnceADayAllYear(String zone) {
        for (String cron : List.of("0 0 * * *", "45 1 * * *", "15 2 * * *", "30 23 * * *")) {
            Recurrence daily = Recurrence.of(cron, zone);
            LocalDate day = LocalDate.of(2024, 1, 1);
            Instant at = day.atStartOfDay(ZoneId.of(zone)).toInstant().minusSeconds(1);
            for (; day.getYear() == 2024; day = day.plusDays(1)) {
                at = daily.next(at).orElseThrow().at();
                assertThat(LocalDate.ofInstant(at, ZoneId.of(zone))).isEqualTo(day);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "* * * *",
                "0 0 8 * * * 2027",
                "60 * * * *",
                "0 24 * * *",
                "0 8 30 2 *",
                "0 8 * * 8",
                "*/0 * * * *",
                "0 22-2 * * *",
                "0 8 1,L * *",
                "0 8 * * 1#1,2",
                "0 8 * * 1#9",
                "0 8 * * monday",
                "0 8 * * \u001b",
                "1, * * * *",
                "0 8 0 * *",
                "99999999999 * * * *",
                "/ * * * *"
            })
    void refuses(String cron) {
        assertThatThrownBy(() -> Recurrence.of(cron, "UTC"))
                .isInstanceOf(HubException.class)
                .hasMessageStartingWith("cron: ");
    }

    @Test
    void takesPastedSpacesAndNamesABadZone() {
        assertThat(Recurrence.of(" 0\u00a08\t* *  *\r\n", "UTC")
                        .next(Instant.EPOCH)
                        .orElseThrow()
                        .at())
                .isEqualTo("1970-01-01T08:00:00Z");
        assertThatThrownBy(() -> Recurrence.of("* * * * *", "Berlin")).hasMessageStartingWith("zone: 'Berlin' is not");
    }
}
