package org.displayhub.shell.internal;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.karaf.shell.api.action.Argument;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Completion;
import org.apache.karaf.shell.api.action.Option;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.apache.karaf.shell.api.console.Candidate;
import org.apache.karaf.shell.support.CommandException;
import org.displayhub.api.Action;
import org.displayhub.api.Channel;
import org.displayhub.api.Display;
import org.displayhub.api.Texts;
import org.displayhub.api.Value;
import org.displayhub.api.automation.Scene;
import org.displayhub.api.automation.Scenes;
import org.jspecify.annotations.Nullable;

/** {@code display:scene-add}. */
@Service
@Command(
        scope = ShellCommand.SCOPE,
        name = "scene-add",
        description = "Adds steps to a scene, and makes the scene if it is new.",
        detailedDescription = "display:scene-add lecture hall power on then input HDMI 1 then audio-mute off\n"
                + "display:scene-add lecture --group foyer increment volume 3")
public final class SceneAddCommand extends ShellCommand {
    private static final String THEN = "then";

    @Argument(
            name = "<scene> <display> [action] <channel> [value] [then ...]",
            description =
                    "A scene's id, a display's (left out with --group), and steps with 'then' between them. The action is set unless you give another",
            required = true,
            multiValued = true)
    @Completion(WordCompleter.class)
    @Nullable
    List<Object> line;

    @Option(name = "--group", description = "For each display of this group; 'all' always exists")
    @Completion(WordCompleter.class)
    @Nullable
    String group;

    @Option(name = "--confirm", description = "Agree to something destructive, each time that the scene runs")
    boolean confirm;

    @Option(name = "--timeout", description = "Each step's deadline, such as 10s or 2m")
    @Nullable
    String timeout;

    @Option(name = "--at", description = "Insert before the step with this number, and not at the end")
    @Nullable
    String at;

    @Override
    void run(Words words) throws CommandException {
        Scenes scenes = ScenesCommand.scenes(this);
        String id = words.next("scene");
        String target = group == null ? display(words.next("display")).id() : group;
        List<Scene.Step> added = new ArrayList<>();
        for (Words step : words.split(THEN)) {
            added.add(step(target, step));
        }
        Scene old = scenes.find(id).orElseGet(() -> new Scene(id, "", Duration.ZERO, List.of()));
        List<Scene.Step> steps = new ArrayList<>(old.steps());
        steps.addAll(at == null ? steps.size() : SceneCommand.place("--at", at, steps.size() + 1), added);
        Scene scene = new Scene(id, old.label(), old.stagger(), steps);
        scenes.put(scene);
        SceneCommand.show(scene, screen());
        List<Channel> channels = channels(target);
        added.stream()
                .flatMap(step -> doubt(step, channels).stream())
                .distinct()
                .forEach(this::remark);
    }

    private Scene.Step step(String target, Words words) throws CommandException {
        String first = words.next("channel");
        Optional<Action> named = action(first);
        Action action = named.orElse(Action.SET);
        String channel = named.isPresent() ? words.next("channel") : first;
        return new Scene.Step(
                group == null ? Scene.Scope.DISPLAY : Scene.Scope.GROUP,
                target,
                new org.displayhub.api.Command(
                        channel,
                        action,
                        action == Action.SET || words.hasMore()
                                ? new Value.Text(words.rest("value of " + Texts.quote(channel)))
                                : null,
                        confirm,
                        timeout == null ? null : Durations.parse("--timeout", timeout),
                        ""));
    }

    private static Optional<Action> action(String word) {
        return Stream.of(Action.values())
                .filter(action -> action.id().equals(word))
                .findFirst();
    }

    /** Points out a likely slip. It is no error, since displays come later and learn their channels. */
    private static Optional<String> doubt(Scene.Step step, List<Channel> channels) {
        String id = step.command().channel();
        Value value = step.command().value();
        String doubt = channels.isEmpty()
                ? "no channels of " + step.target() + " are known yet"
                : step.target() + " has no channel " + id + " now";
        for (Channel channel : channels) {
            if (channel.id().equals(id)) {
                try {
                    if (value != null && step.command().action() == Action.SET) {
                        channel.type().accept(value);
                    }
                    return Optional.empty();
                } catch (IllegalArgumentException e) {
                    doubt = id + ": " + e.getMessage();
                }
            }
        }
        return Optional.of("Stored, but " + doubt);
    }

    private List<Channel> channels(String target) {
        List<Display> members =
                group == null ? displays.find(target).stream().toList() : ListCommand.inGroup(displays, target);
        return members.stream()
                .flatMap(display -> displays.channels(display.id()).stream())
                .distinct()
                .toList();
    }

    @Override
    Stream<Candidate> suggest(List<String> before) {
        int stepsAt = group == null ? 2 : 1;
        if (before.size() < stepsAt) {
            return before.isEmpty() ? ScenesCommand.ids(this) : Suggestions.ids(displays);
        }
        List<String> step = before.subList(Math.max(stepsAt, before.lastIndexOf(THEN) + 1), before.size());
        Optional<Action> named = step.stream().findFirst().flatMap(SceneAddCommand::action);
        List<String> rest = step.subList(named.isPresent() ? 1 : 0, step.size());
        List<Channel> channels = channels(group == null ? before.get(1) : group).stream()
                .filter(channel -> channel.can(named.orElse(Action.SET)))
                .toList();
        return switch (rest.size()) {
            case 0 -> Suggestions.channels(channels);
            case 1 ->
                channels.stream()
                        .filter(channel -> channel.id().equals(rest.get(0)))
                        .flatMap(channel -> Suggestions.values(channel.type()));
            default -> Suggestions.of(Stream.of(THEN));
        };
    }
}
