package org.displayhub.shell.internal;

import java.util.List;
import org.apache.karaf.shell.api.action.Argument;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Completion;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.displayhub.api.Action;
import org.jspecify.annotations.Nullable;

/** {@code display:execute}. */
@Service
@Command(
        scope = ShellCommand.SCOPE,
        name = "execute",
        description = "Does something once, such as a reset or a key press.")
public final class ExecuteCommand extends ChannelCommand {
    @Argument(
            name = "<display> <channel> [value]",
            description = TARGET + ", and a value if it takes one",
            required = true,
            multiValued = true)
    @Completion(WordCompleter.class)
    @Nullable
    List<Object> line;

    public ExecuteCommand() {
        super(Action.EXECUTE);
    }
}
