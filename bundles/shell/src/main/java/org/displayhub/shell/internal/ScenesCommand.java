package org.displayhub.shell.internal;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.karaf.shell.api.action.Argument;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Completion;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.apache.karaf.shell.api.console.Candidate;
import org.displayhub.api.automation.Scene;
import org.displayhub.api.automation.Scenes;
import org.jspecify.annotations.Nullable;

/** {@code display:scenes}. */
@Service
@Command(scope = ShellCommand.SCOPE, name = "scenes", description = "Lists the scenes.")
public final class ScenesCommand extends ShellCommand {
    static final String FEATURE = "displayhub-automation";

    @Argument(
            name = "[text]",
            description = "Shows only the scenes whose id or label holds these words",
            multiValued = true)
    @Completion(WordCompleter.class)
    @Nullable
    List<Object> line;

    @Override
    void run(Words words) {
        Predicate<String> wanted = words.filter();
        Table table = new Table("Scene", "Label", "Steps", "Channels").optional("Label");
        for (Scene scene : scenes(this).list()) {
            if (wanted.test(scene.id() + " " + scene.label())) {
                String channels = scene.steps().stream()
                        .map(step -> step.command().channel())
                        .distinct()
                        .collect(Collectors.joining(", "));
                table.add(
                        scene.id(), scene.label(), String.valueOf(scene.steps().size()), channels);
            }
        }
        if (table.isEmpty()) {
            say("No scenes. Make one with display:scene-add.");
        } else {
            table.print(screen());
        }
    }

    static Scenes scenes(ShellCommand command) {
        return command.part(Scenes.class, FEATURE);
    }

    static Stream<Candidate> ids(ShellCommand command) {
        return scenes(command).list().stream().flatMap(scene -> Suggestions.of(scene.id(), scene.label()));
    }

    @Override
    Stream<Candidate> suggest(List<String> before) {
        return Stream.empty();
    }
}
