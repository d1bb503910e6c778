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

/** {@code display:scene-stop}. */
@Service
@Command(
        scope = ShellCommand.SCOPE,
        name = "scene-stop",
        description = "Gives up the steps that a running scene has not sent yet.")
public final class SceneStopCommand extends ShellCommand {
    @Argument(name = "<scene>", description = "One of display:scenes", required = true, multiValued = true)
    @Completion(WordCompleter.class)
    @Nullable
    List<Object> line;

    @Override
    void run(Words words) throws CommandException {
        String id = words.last("scene");
        say(id + (ScenesCommand.scenes(this).stop(id) ? ": stopped" : ": not running"));
    }

    @Override
    Stream<Candidate> suggest(List<String> before) {
        return before.isEmpty() ? ScenesCommand.ids(this) : Stream.empty();
    }
}
