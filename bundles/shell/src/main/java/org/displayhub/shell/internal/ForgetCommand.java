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

/** {@code display:forget}. */
@Service
@Command(
        scope = ShellCommand.SCOPE,
        name = "forget",
        description = "Drops an entry of the inbox until its device is found again.")
public final class ForgetCommand extends ShellCommand {
    @Argument(name = "<entry>", description = "One of display:inbox", required = true, multiValued = true)
    @Completion(WordCompleter.class)
    @Nullable
    List<Object> line;

    @Override
    void run(Words words) throws CommandException {
        String id = words.last("entry");
        InboxCommand.inbox(this).remove(id);
        say("Forgot " + id + ".");
    }

    @Override
    Stream<Candidate> suggest(List<String> before) {
        return before.isEmpty() ? InboxCommand.ids(this, false) : Stream.empty();
    }
}
