package org.displayhub.shell.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.karaf.shell.api.action.Argument;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Completion;
import org.apache.karaf.shell.api.action.Option;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.apache.karaf.shell.api.console.Candidate;
import org.apache.karaf.shell.support.CommandException;
import org.displayhub.api.Submission;
import org.displayhub.api.Texts;
import org.jspecify.annotations.Nullable;

/** {@code display:result}. */
@Service
@Command(
        scope = ShellCommand.SCOPE,
        name = "result",
        description = "Waits for queued commands, and tells how they ended.")
public final class ResultCommand extends ShellCommand {
    @Argument(
            name = "<command>...",
            description = "The ids that --no-wait or Ctrl-C gave",
            required = true,
            multiValued = true)
    @Completion(WordCompleter.class)
    @Nullable
    List<Object> line;

    @Option(name = "--no-wait", description = "Do not wait for a command that is still queued")
    boolean noWait;

    @Override
    void run(Words words) throws CommandException, InterruptedException {
        List<Submission> submissions = new ArrayList<>();
        do {
            String id = words.next("command");
            submissions.add(displays.command(id)
                    .orElseThrow(() -> failure("there is no command " + Texts.quote(id) + " among the recent ones")));
        } while (words.hasMore());
        new Outcomes(displays, screen(), noWait).report(submissions);
    }

    @Override
    Stream<Candidate> suggest(List<String> before) {
        return Stream.empty();
    }
}
