package org.displayhub.api;

import static org.displayhub.api.Action.GET;
import static org.displayhub.api.Action.SET;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The channels that mean the same on every brand that has them. */
public final class Channels {
    /** A {@link Channel#pollEvery} that means each round of polls, whatever the user made its period. */
    public static final Duration EACH_ROUND = Duration.ofMillis(1);

    /** A {@link Channel#pollEvery} for counters and other slow values. */
    public static final Duration RARELY = Duration.ofMinutes(10);

    /** Set {@code on} or {@code off}; reads as any {@link Power}. */
    public static final Channel POWER = Channel.of(
                    "power",
                    "Power",
                    "power",
                    new ValueType.Choice(
                            List.of(
                                    new ValueType.Option("on", "On"),
                                    new ValueType.Option("off", "Off", List.of("standby"), false)),
                            false),
                    GET,
                    SET)
            .alsoInStandby()
            .asTransient()
            .polledEvery(EACH_ROUND);

    /** The driver supplies the options. */
    public static final Channel INPUT = Channel.of(
                    "input", "Input", "input", new ValueType.Choice(List.of(), true), GET, SET)
            .polledEvery(EACH_ROUND);

    public static final Channel VIDEO_MUTE = toggle("video-mute", "Video mute", "picture");
    public static final Channel AUDIO_MUTE = toggle("audio-mute", "Audio mute", "audio");
    public static final Channel FREEZE = toggle("freeze", "Freeze", "picture");
    public static final Channel LAMP_HOURS = hours("lamp-hours", "Lamp hours");
    public static final Channel FILTER_HOURS = hours("filter-hours", "Filter hours");

    /** A list of {@link #fault} records; empty when healthy. */
    public static final Channel FAULTS = Channel.of(
                    "faults",
                    "Faults",
                    "status",
                    new ValueType.Items(new ValueType.Fields(List.of(
                            new ValueType.Field("part", "Part", ValueType.TEXT, true),
                            new ValueType.Field(
                                    "severity", "Severity", ValueType.Choice.of("warning", "error"), true)))),
                    GET)
            .alsoInStandby()
            .polledEvery(Duration.ofSeconds(30));

    private Channels() {}

    /** Returns the hours channel of a lamp, counted from 1: {@code lamp-hours}, {@code lamp-2-hours}, ... */
    public static Channel lampHours(int lamp) {
        return lamp == 1 ? LAMP_HOURS : hours("lamp-" + lamp + "-hours", "Lamp " + lamp + " hours");
    }

    /** Returns one item of {@link #FAULTS}; the severity is {@code warning} or {@code error}. */
    public static Value fault(String part, String severity) {
        return Value.of(new TreeMap<>(Map.of("part", part, "severity", severity)));
    }

    private static Channel toggle(String id, String label, String category) {
        return Channel.of(id, label, category, ValueType.SWITCH, GET, SET)
                .asTransient()
                .polledEvery(EACH_ROUND);
    }

    private static Channel hours(String id, String label) {
        return Channel.of(id, label, "status", new ValueType.Range(0L, null, "h"), GET)
                .alsoInStandby()
                .polledEvery(RARELY);
    }
}
