package org.displayhub.shell.internal;

import java.util.List;
import java.util.stream.Stream;
import org.apache.karaf.shell.api.action.Argument;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Completion;
import org.apache.karaf.shell.api.action.Option;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.apache.karaf.shell.api.console.Candidate;
import org.apache.karaf.shell.support.CommandException;
import org.jspecify.annotations.Nullable;

/** {@code display:ignore}. */
@Service
@Command(
        scope = ShellCommand.SCOPE,
        name = "ignore",
        description = "Sets an entry of the inbox aside, for later scans too.")
public final class IgnoreCommand extends ShellCommand {
    @Argument(name = "<entry>", description = "One of display:inbox", required = true, multiValued = true)
    @Completion(WordCompleter.class)
    @Nullable
    List<Object> line;

    @Option(name = "--undo", description = "Take it back into the inbox")
    boolean undo;

    @Override
    void run(Words words) throws CommandException {
        String id = InboxCommand.inbox(this).ignore(words.last("entry"), !undo).id();
        say(undo ? id + " is back in the inbox." : "Ignored " + id + ".");
    }

    @Override
    Stream<Candidate> suggest(List<String> before) {
        return before.isEmpty() ? InboxCommand.ids(this, undo) : Stream.empty();
    }
}
