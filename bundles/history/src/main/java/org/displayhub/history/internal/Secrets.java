package org.displayhub.history.internal;

import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.displayhub.api.Channel;
import org.displayhub.api.ValueType;

/** Decides whether a command's value may be a secret. In doubt it is. */
final class Secrets {
    /** These mean the same on every brand, so they are harmless also while the driver is away. */
    private static final Set<String> COMMON =
            Set.of("power", "input", "video-mute", "audio-mute", "freeze", "volume", "brightness", "contrast");

    private static final Pattern TELLING = Pattern.compile(
            "pass(word|code|phrase|key)|secret|token|credential|(security|access|lock)-?(code|key)|\\b(pin|psk)\\b",
            Pattern.CASE_INSENSITIVE);

    private Secrets() {}

    static boolean mayBeIn(String channel, Supplier<List<Channel>> declared) {
        return !COMMON.contains(channel)
                && (channel.equals("raw")
                        || declared.get().stream()
                                .filter(known -> known.id().equals(channel))
                                .findFirst()
                                .map(known -> mayBeIn(known.id(), known.type()))
                                .orElse(true));
    }

    private static boolean mayBeIn(String id, ValueType type) {
        return TELLING.matcher(id).find()
                || (type instanceof ValueType.Text text && text.format().isEmpty())
                || (type instanceof ValueType.Items items && mayBeIn(id, items.item()))
                || (type instanceof ValueType.Fields named
                        && named.fields().stream().anyMatch(field -> mayBeIn(field.id(), field.type())));
    }
}
