package org.displayhub.automation.internal;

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

/** Checks what users give. Each method throws a {@link HubException} that names the field at fault. */
final class Checks {
    private static final Pattern ID = Pattern.compile("[A-Za-z0-9_-]{1,64}");
    private static final Pattern CHANNEL = Pattern.compile("[a-z0-9-]{1,200}");
    private static final int MAX_TEXT = 200;

    private Checks() {}

    static void scene(Scene scene, Displays displays) {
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

    static void id(String field, String id) {
        require(ID.matcher(id).matches(), field, Texts.quote(id) + " is not 1 to 64 letters, digits, - and _");
    }

    static void text(String field, String text) {
        require(text.length() <= MAX_TEXT, field, "is longer than " + MAX_TEXT + " characters");
        require(text.equals(Texts.printable(text)), field, "holds a control character");
    }

    static void require(boolean condition, String field, String problem) {
        if (!condition) {
            throw HubException.invalid(field, problem);
        }
    }

    private static boolean within(Duration time, Duration min, Duration max) {
        return time.compareTo(min) >= 0 && time.compareTo(max) <= 0;
    }
}
