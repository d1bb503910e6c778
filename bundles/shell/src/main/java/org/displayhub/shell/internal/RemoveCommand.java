package org.displayhub.shell.internal;

import java.util.List;
import org.apache.karaf.shell.api.action.Argument;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Completion;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.apache.karaf.shell.support.CommandException;
import org.jspecify.annotations.Nullable;

/** {@code display:remove}. */
@Service
@Command(
        scope = ShellCommand.SCOPE,
        name = "remove",
        description = "Removes a stored display. Its waiting commands end.")
public final class RemoveCommand extends ShellCommand {
    @Argument(name = "<display>", description = "A display's id", required = true, multiValued = true)
    @Completion(WordCompleter.class)
    @Nullable
    List<Object> line;

    @Override
    void run(Words words) throws CommandException {
        String id = words.last("display");
        displays.remove(id);
        say("Removed " + id + ".");
    }
}
