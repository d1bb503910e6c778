package org.displayhub.shell.internal;

import java.time.ZoneId;
import java.util.List;
import java.util.stream.Stream;
import org.apache.karaf.shell.api.action.Argument;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Completion;
import org.apache.karaf.shell.api.action.Option;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.apache.karaf.shell.api.console.Candidate;
import org.apache.karaf.shell.support.CommandException;
import org.displayhub.api.automation.Schedule;
import org.displayhub.api.automation.ScheduleStatus;
import org.displayhub.api.automation.Schedules;
import org.jspecify.annotations.Nullable;

/** {@code display:schedule}. */
@Service
@Command(
        scope = ShellCommand.SCOPE,
        name = "schedule",
        description = "Makes, changes or shows a schedule.",
        detailedDescription = "display:schedule mornings lecture '30 7 * * mon-fri' --zone Europe/Berlin\n"
                + "display:schedule mornings --disable")
public final class ScheduleCommand extends ShellCommand {
    @Argument(
            name = "<schedule> [scene] [cron]",
            description =
                    "A schedule's id, the scene to run, and when: minute, hour, day, month and weekday, in single quotes",
            required = true,
            multiValued = true)
    @Completion(WordCompleter.class)
    @Nullable
    List<Object> line;

    @Option(name = "--zone", description = "A time zone, such as Europe/Berlin; at first the hub's")
    @Completion(WordCompleter.class)
    @Nullable
    String zone;

    @Option(name = "--label", description = "A name for people")
    @Nullable
    String label;

    @Option(name = "--disable", description = "Keep it, but do not run it")
    boolean disable;

    @Option(name = "--enable", description = "Run it again, from now on")
    boolean enable;

    @Override
    void run(Words words) throws CommandException {
        if (enable && disable) {
            throw failure("give --enable or --disable, not both");
        }
        Schedules schedules = SchedulesCommand.schedules(this);
        String id = words.next("schedule");
        Schedule old = words.hasMore() && schedules.find(id).isEmpty()
                ? new Schedule(id, "", "", "", "", true)
                : schedules.get(id).schedule();
        String scene = words.hasMore() ? words.next("scene") : old.scene();
        Schedule schedule = new Schedule(
                id,
                label == null ? old.label() : label,
                words.hasMore() || old.cron().isEmpty() ? words.rest("cron expression") : old.cron(),
                zone == null ? old.zone() : zone,
                scene,
                enable || (old.enabled() && !disable));
        if (!schedule.equals(old)) {
            schedules.put(schedule);
        }
        show(schedules.get(id));
    }

    private void show(ScheduleStatus status) {
        Schedule schedule = status.schedule();
        ScheduleStatus.Run last = status.lastRun();
        say(schedule.id() + (schedule.label().isEmpty() ? "" : " (" + schedule.label() + ")") + " runs "
                + schedule.scene() + " at '" + schedule.cron() + "' in " + schedule.zone());
        say("Last run: " + SchedulesCommand.lastRun(status)
                + (last == null || last.message().isEmpty() ? "" : " (" + last.message() + ")"));
        say(schedule.enabled() ? "Next runs:" : "It is disabled.");
        status.nextRuns().forEach(time -> say("  " + SchedulesCommand.time(time) + " " + time.getOffset()));
    }

    @Override
    Stream<Candidate> suggest(List<String> before) {
        return switch (before.size()) {
            case 0 -> SchedulesCommand.ids(this);
            case 1 -> ScenesCommand.ids(this);
            default -> Stream.empty();
        };
    }

    @Override
    Stream<Candidate> suggest(String option, List<String> before) {
        return option.equals("--zone") ? Suggestions.of(ZoneId.getAvailableZoneIds().stream()) : Stream.empty();
    }
}
