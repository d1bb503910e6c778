package org.displayhub.automation.internal;

import static org.displayhub.api.support.Checks.id;
import static org.displayhub.api.support.Checks.require;
import static org.displayhub.api.support.Checks.text;

import java.time.Duration;
import java.util.Objects;
import java.util.regex.Pattern;
import org.displayhub.api.Action;
import org.displayhub.api.Command;
import org.displayhub.api.Displays;
import org.displayhub.api.HubException;
import org.displayhub.api.Texts;
import org.displayhub.api.Value;
import org.displayhub.api.automation.Scene;

/** Checks a scene, and throws a {@link HubException} that names the field at fault. */
final class SceneCheck {
    private static final Pattern CHANNEL = Pattern.compile("[a-z0-9-]{1,200}");

    private SceneCheck() {}

    static void check(Scene scene, Displays displays) {
        id("id", scene.id());
        text("label", scene.label());
        require(within(scene.stagger(), Duration.ZERO, Scene.MAX_STAGGER), "staggerMs", "must be from 0 to 1 minute");
        require(
                !scene.steps().isEmpty() && scene.steps().size() <= Scene.MAX_STEPS,
                "steps",
                "must be 1 to " + Scene.MAX_STEPS);
        Targets targets = new Targets(displays);
        for (int i = 0; i < scene.steps().size(); i++) {
            step("steps." + i + ".", scene.steps().get(i), targets);
        }
    }

    private static void step(String place, Scene.Step step, Targets targets) {
        if (step.scope() == Scene.Scope.DISPLAY) {
            id(place + "display", step.target());
        } else {
            text(place + "group", step.target());
            require(!step.target().isBlank(), place + "group", "is empty");
        }
        Command command = step.command();
        Value value = command.value();
        Duration timeout = command.timeout();
        require(
                CHANNEL.matcher(command.channel()).matches(),
                place + "channel",
                Texts.quote(command.channel()) + " is not a channel's id, such as audio-mute");
        require(
                value != null || command.action() != Action.SET,
                place + "value",
                "is required to set " + command.channel());
        require(
                value == null || value.toString().length() <= Command.MAX_VALUE_LENGTH,
                place + "value",
                "is longer than " + Command.MAX_VALUE_LENGTH + " characters");
        try {
            Value.of(Objects.requireNonNullElse(value, ""));
        } catch (IllegalArgumentException tooDeep) {
            throw HubException.invalid(place + "value", String.valueOf(tooDeep.getMessage()));
        }
        require(
                timeout == null || within(timeout, Duration.ofMillis(1), Command.MAX_TIMEOUT),
                place + "timeoutMs",
                "must be from 1 ms to 1 hour");
        // The hub checks again when it sends, but by then nobody may be looking.
        require(
                command.confirm() || !targets.isDestructive(step),
                place + "confirm",
                command.channel() + " is destructive, and runs only with confirm");
    }

    private static boolean within(Duration time, Duration min, Duration max) {
        return time.compareTo(min) >= 0 && time.compareTo(max) <= 0;
    }
}
