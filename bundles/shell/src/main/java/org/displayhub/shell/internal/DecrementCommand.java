package org.displayhub.shell.internal;

import java.util.List;
import org.apache.karaf.shell.api.action.Argument;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Completion;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.displayhub.api.Action;
import org.jspecify.annotations.Nullable;

/** {@code display:decrement}. */
@Service
@Command(
        scope = ShellCommand.SCOPE,
        name = "decrement",
        description = "Steps a channel down.",
        detailedDescription = "display:decrement hall volume 3")
public final class DecrementCommand extends ChannelCommand {
    @Argument(
            name = "<display> <channel> [steps]",
            description = TARGET + ", and how many steps if not 1",
            required = true,
            multiValued = true)
    @Completion(WordCompleter.class)
    @Nullable
    List<Object> line;

    public DecrementCommand() {
        super(Action.DECREMENT);
    }
}
