package org.displayhub.automation.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.displayhub.api.HubException;
import org.displayhub.fuzz.Target;

class CronFuzz extends Target {
    private static final Instant NOW = Instant.parse("2026-03-28T12:34:56Z");
    private static final Pattern TERM = Pattern.compile("(?:\\*|(\\d{1,2})(?:-(\\d{1,2}))?)(?:/(\\d{1,2}))?");

    @Override
    protected List<String> seeds() {
        return List.of(
                "30 7 * * mon-fri",
                "*/15 8-18 * * *",
                "0 22 L * ?",
                "0 6 * jan,jul mon#1",
                "0 6 * * 5L",
                "5/20 0 22-23,0-2 1-9/2 2 sun-tue");
    }

    @Override
    protected boolean check(byte[] input) {
        Recurrence recurrence;
        try {
            recurrence = Recurrence.of(text(input), "UTC");
        } catch (HubException e) {
            assertThat(e.field()).isEqualTo("cron");
            assertPrintable(e.getMessage());
            return false;
        }
        List<OffsetDateTime> runs = recurrence.upcoming(NOW);
        assertThat(runs).hasSize(5).isSorted().doesNotHaveDuplicates();
        assertThat(runs.get(0).toInstant()).isAfter(NOW);
        List<String> fields = List.of(Recurrence.tidy(text(input)).split(" ", -1));
        int minute = fields.size() - 5;
        for (OffsetDateTime run : runs) {
            checkField(minute == 0 ? "0" : fields.get(0), 0, run.getSecond());
            checkField(fields.get(minute), 0, run.getMinute());
            checkField(fields.get(minute + 1), 0, run.getHour());
            checkField(fields.get(minute + 3), 1, run.getMonthValue());
            if (fields.get(minute + 4).equals("*")) {
                checkField(fields.get(minute + 2), 1, run.getDayOfMonth());
            }
        }
        return true;
    }

    /** A second opinion on a field, where it is all numbers. */
    private static void checkField(String field, int least, int value) {
        assertThat(Stream.of(field.split(",", -1)).map(TERM::matcher))
                .as("%s allows %d", field, value)
                .anyMatch(term -> !term.matches() || allows(term, least, value));
    }

    private static boolean allows(Matcher term, int least, int value) {
        int from = number(term.group(1), least);
        int to = number(term.group(2), term.group(1) == null || term.group(3) != null ? Integer.MAX_VALUE : from);
        return value >= from && value <= to && (value - from) % number(term.group(3), 1) == 0;
    }

    private static int number(String digits, int otherwise) {
        return digits == null ? otherwise : Integer.parseInt(digits);
    }
}
