package org.displayhub.shell.internal;

import java.util.List;
import org.apache.karaf.shell.api.action.Argument;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Completion;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.displayhub.api.Action;
import org.jspecify.annotations.Nullable;

/** {@code display:set}. */
@Service
@Command(
        scope = ShellCommand.SCOPE,
        name = "set",
        description = "Sets a channel, such as power or input.",
        detailedDescription =
                "display:set hall power on\ndisplay:set hall input HDMI 1\ndisplay:set --group all power off")
public final class SetCommand extends ChannelCommand {
    @Argument(
            name = "<display> <channel> <value>",
            description = TARGET + ", and the value, which may be several words",
            required = true,
            multiValued = true)
    @Completion(WordCompleter.class)
    @Nullable
    List<Object> line;

    public SetCommand() {
        super(Action.SET);
    }
}
