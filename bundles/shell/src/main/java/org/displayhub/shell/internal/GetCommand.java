package org.displayhub.shell.internal;

import java.util.List;
import org.apache.karaf.shell.api.action.Argument;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Completion;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.displayhub.api.Action;
import org.jspecify.annotations.Nullable;

/** {@code display:get}. */
@Service
@Command(
        scope = ShellCommand.SCOPE,
        name = "get",
        description = "Asks a display for a channel's value.",
        detailedDescription = "display:get hall lamp-hours\ndisplay:get --group all power")
public final class GetCommand extends ChannelCommand {
    @Argument(name = "<display> <channel>", description = TARGET, required = true, multiValued = true)
    @Completion(WordCompleter.class)
    @Nullable
    List<Object> line;

    public GetCommand() {
        super(Action.GET);
    }
}
