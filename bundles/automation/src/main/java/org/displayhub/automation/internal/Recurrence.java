package org.displayhub.automation.internal;

import com.cronutils.model.definition.CronDefinitionBuilder;
import com.cronutils.model.time.ExecutionTime;
import com.cronutils.parser.CronParser;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.displayhub.api.HubException;
import org.displayhub.api.Texts;
import org.displayhub.api.support.Checks;

/**
 * The times of a cron expression in a zone. The library sees only times on a wall clock: given a zone, it would drop a
 * run whose time is skipped in spring.
 *
 * @param everyHour whether the hour is a star; such an expression goes by elapsed time, and needs no care at a change
 */
record Recurrence(ExecutionTime times, ZoneId zone, boolean everyHour) {
    private static final int SHOWN = 5;
    private static final CronParser PARSER = new CronParser(CronDefinitionBuilder.defineCron()
            .withSeconds()
            .withStrictRange()
            .and()
            .withMinutes()
            .withStrictRange()
            .and()
            .withHours()
            .withStrictRange()
            .and()
            .withDayOfMonth()
            .supportsL()
            .withStrictRange()
            .and()
            .withMonth()
            .withStrictRange()
            .and()
            .withDayOfWeek()
            .withValidRange(0, 7)
            .withMondayDoWValue(1)
            .withIntMapping(7, 0)
            .supportsHash()
            .supportsL()
            .withStrictRange()
            .and()
            .instance());
    // The library takes L and # in a list, a range or a step too, and then passes over them.
    private static final Pattern DAY = Pattern.compile("[^L#]+|L");
    private static final Pattern WEEKDAY = Pattern.compile("[^L#]+|([0-7]|[A-Z]{3})(L|#[1-5])");

    /**
     * A run's time.
     *
     * @param asked the time on the wall clock, which orders the runs that one gap puts off to the same instant
     */
    record Due(Instant at, LocalDateTime asked) {
        static final Comparator<Due> ORDER = Comparator.comparing(Due::at).thenComparing(Due::asked);
    }

    /** Throws a {@link HubException} that names the field at fault. An empty zone is the hub's. */
    static Recurrence of(String cron, String zone) {
        List<String> fields = fields(cron);
        ZoneId where = zone(zone);
        try {
            ExecutionTime times =
                    ExecutionTime.forCron(PARSER.parse(String.join(" ", fields)).validate());
            if (times.nextExecution(Instant.EPOCH.atZone(ZoneOffset.UTC)).isPresent()) {
                return new Recurrence(times, where, fields.get(2).matches("(\\*|0-23)(/1)?"));
            }
        } catch (RuntimeException e) {
            String why = String.valueOf(e.getMessage()).replace("Failed to parse cron expression. ", "");
            throw HubException.invalid("cron", Texts.quote(cron) + " is not valid: " + Texts.printable(why, 200));
        }
        throw HubException.invalid("cron", Texts.quote(cron) + " names a day that never comes");
    }

    /** Returns the fields with one plain space between them. */
    static String tidy(String cron) {
        return cron.replaceAll("(?U)\\s+", " ").strip();
    }

    /** Returns six fields, as the library wants them. */
    private static List<String> fields(String cron) {
        String spaced = tidy(cron);
        Checks.text("cron", spaced);
        // To the library SUN is 7, with which no range can begin.
        String plain = spaced.toUpperCase(Locale.ROOT).replace("SUN-", "0-").replace('?', '*');
        List<String> fields = new ArrayList<>(List.of(plain.split(" ", -1)));
        if (fields.size() == 5) {
            fields.add(0, "0");
        }
        Checks.require(
                fields.size() == 6,
                "cron",
                "must be minute, hour, day, month and weekday, such as '30 7 * * mon-fri', or seconds and those");
        Checks.require(
                DAY.matcher(fields.get(3)).matches()
                        && WEEKDAY.matcher(fields.get(5)).matches(),
                "cron",
                "L and # stand alone in their field: L as the day, or 5L or mon#1 as the weekday");
        return fields;
    }

    private static ZoneId zone(String name) {
        try {
            return name.isEmpty() ? ZoneId.systemDefault() : ZoneId.of(name);
        } catch (DateTimeException unknown) {
            return ZoneId.getAvailableZoneIds().stream()
                    .filter(name.strip()::equalsIgnoreCase)
                    .findFirst()
                    .map(ZoneId::of)
                    .orElseThrow(() -> HubException.invalid(
                            "zone", Texts.quote(name) + " is not a time zone such as Europe/Berlin or UTC"));
        }
    }

    /** Returns the first run after an instant. It goes from one change of the clocks to the next. */
    Optional<Due> next(Instant after) {
        ZoneRules rules = zone.getRules();
        Instant from = after.truncatedTo(ChronoUnit.SECONDS).plusSeconds(1);
        while (true) {
            ZoneOffsetTransition begun = rules.previousTransition(from.plusSeconds(1));
            ZoneOffsetTransition coming = rules.nextTransition(from);
            ZoneOffset offset = rules.getOffset(from);
            LocalDateTime wall = LocalDateTime.ofInstant(from, offset);
            if (!everyHour
                    && begun != null
                    && (begun.getInstant().equals(from) || wall.isBefore(begun.getDateTimeBefore()))) {
                // Going on from where the old time ended takes in a gap, and leaves out what is repeated.
                wall = begun.getDateTimeBefore();
            }
            Optional<LocalDateTime> match = times.nextExecution(
                            wall.minusSeconds(1).atZone(ZoneOffset.UTC))
                    .map(ZonedDateTime::toLocalDateTime);
            if (match.isEmpty()) {
                return Optional.empty();
            }
            Instant at = match.get().toInstant(offset);
            if (coming == null || at.isBefore(coming.getInstant())) {
                return Optional.of(new Due(at.isBefore(from) ? from : at, match.get()));
            }
            from = coming.getInstant();
        }
    }

    /** Returns the last run up to now, given an earlier one. It halves the time between, which may hold millions. */
    Due latest(Due known, Instant now) {
        Due latest = known;
        long end = now.getEpochSecond();
        while (latest.at().getEpochSecond() < end) {
            long middle = Math.floorDiv(latest.at().getEpochSecond() + end, 2);
            Optional<Due> later =
                    next(Instant.ofEpochSecond(middle)).filter(due -> !due.at().isAfter(now));
            if (later.isPresent()) {
                latest = later.get();
            } else {
                end = middle;
            }
        }
        return latest;
    }

    List<OffsetDateTime> upcoming(Instant after) {
        return Stream.iterate(
                        next(after),
                        Optional::isPresent,
                        due -> next(due.orElseThrow().at()))
                .limit(SHOWN)
                .map(due -> OffsetDateTime.ofInstant(due.orElseThrow().at(), zone))
                .toList();
    }
}
