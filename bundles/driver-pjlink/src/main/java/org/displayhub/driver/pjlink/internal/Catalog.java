package org.displayhub.driver.pjlink.internal;

import static org.displayhub.api.Action.DECREMENT;
import static org.displayhub.api.Action.GET;
import static org.displayhub.api.Action.INCREMENT;
import static org.displayhub.api.Action.SET;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.displayhub.api.Channel;
import org.displayhub.api.Channels;
import org.displayhub.api.ValueType;

/** Every channel that a PJLink device can have, and the command behind it. */
final class Catalog {
    static final int MAX_LAMPS = 8;

    static final Channel AV_MUTE = Channel.of("av-mute", "Video and audio mute", "picture", ValueType.SWITCH, GET, SET)
            .asTransient();

    /** One channel; {@code lamp} counts from 1, and is 0 where the channel is not a lamp's. */
    record Entry(Channel channel, Verb verb, int lamp) {
        Entry(Channel channel, Verb verb) {
            this(channel, verb, 0);
        }
    }

    static final List<Entry> ENTRIES = Stream.of(
                    Stream.of(
                            new Entry(Channels.POWER, Verb.POWR),
                            new Entry(Channels.INPUT, Verb.INPT),
                            new Entry(Channels.VIDEO_MUTE, Verb.AVMT),
                            new Entry(Channels.AUDIO_MUTE, Verb.AVMT),
                            new Entry(AV_MUTE, Verb.AVMT),
                            new Entry(Channels.FREEZE, Verb.FREZ),
                            new Entry(stepped("volume", "Volume"), Verb.SVOL),
                            new Entry(stepped("microphone-volume", "Microphone volume"), Verb.MVOL),
                            new Entry(Channels.FAULTS, Verb.ERST)),
                    IntStream.rangeClosed(1, MAX_LAMPS).boxed().flatMap(Catalog::lamp),
                    Stream.of(
                            new Entry(Channels.FILTER_HOURS, Verb.FILT),
                            new Entry(size("input-resolution", "Input resolution"), Verb.IRES),
                            new Entry(
                                    size("recommended-resolution", "Recommended resolution")
                                            .alsoInStandby(),
                                    Verb.RRES),
                            new Entry(parts("replacement-lamps", "Replacement lamps"), Verb.RLMP),
                            new Entry(parts("replacement-filters", "Replacement filters"), Verb.RFIL)))
            .flatMap(Function.identity())
            .toList();

    private static final Map<String, Entry> BY_ID = ENTRIES.stream()
            .collect(Collectors.toUnmodifiableMap(entry -> entry.channel().id(), Function.identity()));

    private Catalog() {}

    static Optional<Entry> find(String channel) {
        return Optional.ofNullable(BY_ID.get(channel));
    }

    /** Returns the id of the channel that says whether a lamp is lit. */
    static String lampLit(int lamp) {
        return lamp == 1 ? "lamp-lit" : "lamp-" + lamp + "-lit";
    }

    private static Stream<Entry> lamp(int lamp) {
        String label = lamp == 1 ? "Lamp lit" : "Lamp " + lamp + " lit";
        return Stream.of(
                new Entry(Channels.lampHours(lamp), Verb.LAMP, lamp),
                new Entry(
                        Channel.of(lampLit(lamp), label, "status", ValueType.SWITCH, GET)
                                .alsoInStandby(),
                        Verb.LAMP,
                        lamp));
    }

    private static Channel stepped(String id, String label) {
        return Channel.of(id, label, "audio", new ValueType.Range(null, null, ""), INCREMENT, DECREMENT);
    }

    private static Channel size(String id, String label) {
        return Channel.of(id, label, "input", ValueType.TEXT, GET);
    }

    private static Channel parts(String id, String label) {
        return Channel.of(id, label, "status", new ValueType.Items(ValueType.TEXT), GET)
                .alsoInStandby();
    }
}
