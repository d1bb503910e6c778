package org.displayhub.shell.internal;

import java.util.List;
import org.apache.karaf.shell.api.action.Argument;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Completion;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.displayhub.api.Action;
import org.jspecify.annotations.Nullable;

/** {@code display:increment}. */
@Service
@Command(
        scope = ShellCommand.SCOPE,
        name = "increment",
        description = "Steps a channel up.",
        detailedDescription = "display:increment hall volume 3")
public final class IncrementCommand extends ChannelCommand {
    @Argument(
            name = "<display> <channel> [steps]",
            description = TARGET + ", and how many steps if not 1",
            required = true,
            multiValued = true)
    @Completion(WordCompleter.class)
    @Nullable
    List<Object> line;

    public IncrementCommand() {
        super(Action.INCREMENT);
    }
}
