package org.displayhub.shell.internal;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.karaf.shell.api.action.Argument;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Completion;
import org.apache.karaf.shell.api.action.Option;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.apache.karaf.shell.api.console.Candidate;
import org.apache.karaf.shell.support.CommandException;
import org.displayhub.api.Texts;
import org.displayhub.api.automation.Scene;
import org.displayhub.api.automation.Scenes;
import org.jspecify.annotations.Nullable;

/** {@code display:scene}. */
@Service
@Command(
        scope = ShellCommand.SCOPE,
        name = "scene",
        description = "Shows a scene's steps, and changes what the options name.",
        detailedDescription =
                "display:scene lecture --label 'Morning lecture' --stagger 500ms\n" + "display:scene lecture --drop 2")
public final class SceneCommand extends ShellCommand {
    @Argument(name = "<scene>", description = "One of display:scenes", required = true, multiValued = true)
    @Completion(WordCompleter.class)
    @Nullable
    List<Object> line;

    @Option(name = "--label", description = "A name for people")
    @Nullable
    String label;

    @Option(name = "--stagger", description = "The pause between one display's start and the next, such as 500ms; or 0")
    @Nullable
    String stagger;

    @Option(name = "--drop", description = "Remove the step with this number")
    @Nullable
    String drop;

    @Override
    void run(Words words) throws CommandException {
        Scenes scenes = ScenesCommand.scenes(this);
        Scene old = scenes.get(words.last("scene"));
        List<Scene.Step> steps = new ArrayList<>(old.steps());
        if (drop != null) {
            steps.remove(place("--drop", drop, steps.size()));
            if (steps.isEmpty()) {
                throw failure("that is the only step; see display:scene-remove");
            }
        }
        Scene scene = new Scene(
                old.id(), label == null ? old.label() : label, stagger == null ? old.stagger() : pause(stagger), steps);
        if (!scene.equals(old)) {
            scenes.put(scene);
        }
        show(scene, screen());
    }

    private static Duration pause(String text) throws CommandException {
        return text.matches("0(m?s)?") ? Duration.ZERO : Durations.parse("--stagger", text);
    }

    /** Returns the index of a step that people count from 1. */
    static int place(String option, String number, int max) throws CommandException {
        if (!number.matches("[1-9][0-9]{0,5}") || Integer.parseInt(number) > max) {
            throw failure(option + ": " + Texts.quote(number) + " is not a number from 1 to " + max);
        }
        return Integer.parseInt(number) - 1;
    }

    static void show(Scene scene, Screen screen) {
        screen.say(scene.id()
                + (scene.label().isEmpty() ? "" : " (" + scene.label() + ")")
                + (scene.stagger().isZero()
                        ? ""
                        : ", displays start " + scene.stagger().toMillis() + " ms apart"));
        Table table = new Table("Step", "Target", "Action", "Channel", "Value");
        int number = 1;
        for (Scene.Step step : scene.steps()) {
            table.add(
                    String.valueOf(number++),
                    (step.scope() == Scene.Scope.GROUP ? "group " : "") + step.target(),
                    step.command().action().id() + (step.command().confirm() ? ", confirmed" : ""),
                    step.command().channel(),
                    Objects.toString(step.command().value(), ""));
        }
        table.print(screen);
    }

    @Override
    Stream<Candidate> suggest(List<String> before) {
        return before.isEmpty() ? ScenesCommand.ids(this) : Stream.empty();
    }
}
