package org.displayhub.api;

import org.jspecify.annotations.Nullable;

/**
 * How a command ended.
 *
 * @param value the channel's value as the device last gave or acknowledged it for this command, if it did
 * @param message why, in words for people; may be empty when done
 */
public record CommandResult(
        String id,
        String display,
        String channel,
        Action action,
        Outcome outcome,
        @Nullable Value value,
        String message) {}
