package org.displayhub.shell.internal;

import java.util.List;
import java.util.stream.Stream;
import org.apache.karaf.shell.api.action.Argument;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Completion;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.apache.karaf.shell.api.console.Candidate;
import org.apache.karaf.shell.support.CommandException;
import org.jspecify.annotations.Nullable;

/** {@code display:schedule-remove}. */
@Service
@Command(scope = ShellCommand.SCOPE, name = "schedule-remove", description = "Removes a schedule.")
public final class ScheduleRemoveCommand extends ShellCommand {
    @Argument(name = "<schedule>", description = "One of display:schedules", required = true, multiValued = true)
    @Completion(WordCompleter.class)
    @Nullable
    List<Object> line;

    @Override
    void run(Words words) throws CommandException {
        String id = words.last("schedule");
        SchedulesCommand.schedules(this).remove(id);
        say("Removed schedule " + id + ".");
    }

    @Override
    Stream<Candidate> suggest(List<String> before) {
        return before.isEmpty() ? SchedulesCommand.ids(this) : Stream.empty();
    }
}
