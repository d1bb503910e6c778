package org.displayhub.shell.internal;

import java.util.List;
import org.apache.karaf.shell.api.action.Argument;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Completion;
import org.apache.karaf.shell.api.action.Option;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.apache.karaf.shell.support.CommandException;
import org.jspecify.annotations.Nullable;

/** {@code display:raw}. */
@Service
@Command(
        scope = ShellCommand.SCOPE,
        name = "raw",
        description = "Sends a request in the protocol's own notation, once, and shows the reply.",
        detailedDescription = "display:raw hall '%1POWR ?'")
public final class RawCommand extends ShellCommand {
    @Argument(
            name = "<display> <request>",
            description = "A display's id, and the request without digest or terminator",
            required = true,
            multiValued = true)
    @Completion(WordCompleter.class)
    @Nullable
    List<Object> line;

    @Option(name = "--no-wait", description = "Queue the request and return; display:result shows the reply")
    boolean noWait;

    @Override
    void run(Words words) throws CommandException, InterruptedException {
        String id = display(words.next("display")).id();
        new Outcomes(displays, screen(), noWait).report(displays.sendRaw(id, words.rest("request"), origin()), true);
    }
}
