package org.displayhub.shell.internal;

import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.karaf.shell.api.action.Argument;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Completion;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.apache.karaf.shell.api.console.Candidate;
import org.displayhub.api.automation.Schedule;
import org.displayhub.api.automation.ScheduleStatus;
import org.displayhub.api.automation.Schedules;
import org.jspecify.annotations.Nullable;

/** {@code display:schedules}. */
@Service
@Command(
        scope = ShellCommand.SCOPE,
        name = "schedules",
        description = "Lists the schedules, with their next and last runs.")
public final class SchedulesCommand extends ShellCommand {
    @Argument(
            name = "[text]",
            description = "Shows only the schedules whose id, label or scene holds these words",
            multiValued = true)
    @Completion(WordCompleter.class)
    @Nullable
    List<Object> line;

    @Override
    void run(Words words) {
        Predicate<String> wanted = words.filter();
        Table table = new Table("Schedule", "Scene", "Cron", "Zone", "Next run", "Last run").optional("Zone", "Cron");
        for (ScheduleStatus status : schedules(this).list()) {
            Schedule schedule = status.schedule();
            if (wanted.test(String.join(" ", schedule.id(), schedule.label(), schedule.scene()))) {
                String next = status.nextRuns().stream()
                        .findFirst()
                        .map(SchedulesCommand::time)
                        .orElse("disabled");
                table.add(schedule.id(), schedule.scene(), schedule.cron(), schedule.zone(), next, lastRun(status));
            }
        }
        if (table.isEmpty()) {
            say("No schedules. Make one with display:schedule.");
        } else {
            table.print(screen());
        }
    }

    static Schedules schedules(ShellCommand command) {
        return command.part(Schedules.class, ScenesCommand.FEATURE);
    }

    static Stream<Candidate> ids(ShellCommand command) {
        return schedules(command).list().stream()
                .map(ScheduleStatus::schedule)
                .flatMap(schedule -> Suggestions.of(schedule.id(), schedule.label()));
    }

    static String lastRun(ScheduleStatus status) {
        ScheduleStatus.Run last = status.lastRun();
        return last == null
                ? "never"
                : time(OffsetDateTime.ofInstant(
                                last.due(), ZoneId.of(status.schedule().zone()))) + ", "
                        + last.state().id();
    }

    static String time(OffsetDateTime time) {
        return DateTimeFormatter.ofPattern(
                        time.getSecond() == 0 ? "EEE uuuu-MM-dd HH:mm" : "EEE uuuu-MM-dd HH:mm:ss", Locale.ENGLISH)
                .format(time);
    }

    @Override
    Stream<Candidate> suggest(List<String> before) {
        return Stream.empty();
    }
}
