package org.displayhub.api;

import java.time.Duration;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * One thing that a display can tell or do.
 *
 * @param id kebab-case; those in {@link Channels} mean the same on every brand
 * @param category groups channels for people: {@code picture}, {@code audio}, {@code status}, ...
 * @param destructive whether anything but a get needs confirmation; such a command is never repeated
 * @param needsPower whether the device serves it only when on: commands then wait out a warm-up
 * @param pollEvery the least time between polls; zero for a channel that is read on request only
 * @param setting whether a backup keeps its value, which takes get and set. A restore goes in the order of the channels
 */
public record Channel(
        String id,
        String label,
        String category,
        ValueType type,
        Set<Action> actions,
        boolean destructive,
        boolean needsPower,
        Duration pollEvery,
        boolean setting) {
    private static final Pattern ID = Pattern.compile("[a-z0-9]+(-[a-z0-9]+)*");

    public Channel {
        if (!ID.matcher(id).matches() || actions.isEmpty()) {
            throw new IllegalArgumentException("channel " + Texts.quote(id) + " needs a kebab-case id and an action");
        }
        actions = Collections.unmodifiableSet(EnumSet.copyOf(actions));
        setting &= actions.contains(Action.GET) && actions.contains(Action.SET);
    }

    /** Returns a harmless, unpolled channel that needs power. */
    public static Channel of(String id, String label, String category, ValueType type, Action... actions) {
        return new Channel(id, label, category, type, Set.of(actions), false, true, Duration.ZERO, true);
    }

    public boolean can(Action action) {
        return actions.contains(action);
    }

    public Channel withType(ValueType newType) {
        return new Channel(id, label, category, newType, actions, destructive, needsPower, pollEvery, setting);
    }

    public Channel polledEvery(Duration interval) {
        return new Channel(id, label, category, type, actions, destructive, needsPower, interval, setting);
    }

    public Channel alsoInStandby() {
        return new Channel(id, label, category, type, actions, destructive, false, pollEvery, setting);
    }

    /** Marks a value that a backup should not bring back: a mute, a clock, a test pattern. */
    public Channel asTransient() {
        return new Channel(id, label, category, type, actions, destructive, needsPower, pollEvery, false);
    }

    public Channel asDestructive() {
        return new Channel(id, label, category, type, actions, true, needsPower, pollEvery, setting);
    }
}
