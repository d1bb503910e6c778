package org.displayhub.simulator.lg;

import java.time.LocalDateTime;
import java.time.YearMonth;
import java.util.List;
import java.util.Set;
import org.displayhub.simulator.Simulator;

/** A signage display's date and time. */
final class Clock {
    private static final int EPOCH = 2010;

    private final Simulator simulator;
    private final Set<Quirk> quirks;
    private LocalDateTime base = LocalDateTime.of(2024, 1, 1, 12, 0);
    private long since;
    private boolean hasDate = true;
    private boolean hasTime = true;

    Clock(Simulator simulator, Set<Quirk> quirks) {
        this.simulator = simulator;
        this.quirks = quirks;
        since = simulator.now();
    }

    LocalDateTime now() {
        return quirks.contains(Quirk.CLOCK_RUNS) ? base.plusNanos(simulator.now() - since) : base;
    }

    void set(LocalDateTime time) {
        move(time);
        hasDate = true;
        hasTime = true;
    }

    void unset() {
        hasDate = false;
        hasTime = false;
    }

    boolean isSet() {
        return hasTime;
    }

    Answer date(Request request) {
        LocalDateTime now = now();
        if (request.isRead() && hasDate) {
            return Answer.of(List.of(now.getYear() - EPOCH, now.getMonthValue(), now.getDayOfMonth()));
        } else if (!request.fits(Table.range(4, 27), Table.range(1, 12), Table.range(1, 31))) {
            return Answer.NG;
        }
        YearMonth month = YearMonth.of(EPOCH + request.first(), request.data().get(1));
        int day = request.data().get(2);
        if (!month.isValidDay(day)) {
            return Answer.NG;
        }
        move(month.atDay(day).atTime(now.toLocalTime()));
        hasDate = true;
        return Answer.echo(request);
    }

    Answer time(Request request) {
        LocalDateTime now = now();
        if (request.isRead() && hasTime) {
            return Answer.of(List.of(now.getHour(), now.getMinute(), now.getSecond()));
        } else if (!hasDate || !request.fits(Table.range(0, 23), Table.range(0, 59), Table.range(0, 59))) {
            return Answer.NG;
        }
        set(now.toLocalDate()
                .atTime(request.first(), request.data().get(1), request.data().get(2)));
        return Answer.echo(request);
    }

    private void move(LocalDateTime time) {
        base = time;
        since = simulator.now();
    }
}
