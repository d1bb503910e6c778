package org.displayhub.driver.lg.internal.model;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.displayhub.api.Action;
import org.displayhub.api.Channel;
import org.displayhub.api.Value;
import org.displayhub.api.driver.Done;
import org.displayhub.api.driver.Step;
import org.jspecify.annotations.Nullable;

/** Sets the display's date and time from the hub's clock. */
record ClockSync(Channel channel, Control date, Control time) implements Control {
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("HH:mm:ss", Locale.ROOT);

    @Override
    public Step<Done> perform(Line line, Action action, @Nullable Value value) {
        LocalDate today = LocalDate.now(line.clock());
        // The display takes a time only once it has a date, and midnight may pass in between.
        return setDate(line, today).andThen(() -> {
            LocalDateTime now = LocalDateTime.now(line.clock());
            return time.write(line, Value.of(TIME.format(now)))
                    .andThen(() -> now.toLocalDate().equals(today) ? Step.done() : setDate(line, now.toLocalDate()))
                    .either(Step::of, failure -> Step.fail(failure.midway()));
        });
    }

    private Step<Done> setDate(Line line, LocalDate day) {
        return date.write(line, Value.of(day.toString()))
                .accept(written -> line.context().report(date.channel().id(), written));
    }
}
