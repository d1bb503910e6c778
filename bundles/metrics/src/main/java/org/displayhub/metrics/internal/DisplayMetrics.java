package org.displayhub.metrics.internal;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.displayhub.api.Channels;
import org.displayhub.api.Display;
import org.displayhub.api.Power;
import org.displayhub.api.Reading;
import org.displayhub.api.Status;
import org.displayhub.api.Value;

/** The series of the displays at one moment. Nothing is kept between scrapes, so a removed display leaves none. */
record DisplayMetrics(List<Display> displays, Exposition out) {
    static final int MAX_FAULTS = 32;

    private static final String DISPLAY = "display";
    private static final long SECONDS_AN_HOUR = 3600;
    private static final Pattern FURTHER_LAMP = Pattern.compile("lamp-([2-9]|[1-9]\\d)-hours");
    private static final List<String> CONDITIONS =
            List.of("online", "unknown", "unreachable", "misconfigured", "driver_missing");
    private static final List<String> POWER_STATES =
            Stream.of(Power.values()).map(power -> power.value().toString()).toList();
    private static final List<String> SEVERITIES = List.of("warning", "error");

    private interface Samples {
        void write(Display display) throws IOException;
    }

    private interface ValueSamples {
        void write(String display, Value value) throws IOException;
    }

    private record Fault(String part, String severity) {}

    void write() throws IOException {
        each(
                "display_up",
                "Whether the hub can talk to the display; standby is up.",
                display -> out.flag(display.status().state() == Status.State.ONLINE, DISPLAY, display.id()));
        each(
                "display_connection_state",
                "Why the display is up or not: 1 for the state that holds.",
                display -> states(display.id(), CONDITIONS, condition(display.status())));
        each("display_info", "What the display is; always 1.", this::info);
        each("display_group_info", "A group that the display is in; always 1.", this::groups);
        fresh(
                "display_power_state",
                "1 for the power state that holds.",
                Channels.POWER.id(),
                (id, value) -> states(id, POWER_STATES, value.toString()));
        fresh(
                "display_input_info",
                "The selected input; always 1.",
                Channels.INPUT.id(),
                (id, value) -> out.sample(1, DISPLAY, id, "input", value.toString()));
        fresh("display_video_muted", "Whether the picture is muted.", Channels.VIDEO_MUTE.id(), this::plain);
        fresh("display_audio_muted", "Whether the sound is muted.", Channels.AUDIO_MUTE.id(), this::plain);
        fresh("display_frozen", "Whether the picture is frozen.", Channels.FREEZE.id(), this::plain);
        fresh("display_volume_level", "The volume, in the device's own range.", "volume", this::plain);
        fresh("display_faults", "How many faults the display reports.", Channels.FAULTS.id(), this::faultCounts);
        fresh(
                "display_fault_info",
                "A fault that the display reports; always 1.",
                Channels.FAULTS.id(),
                this::faultList);
        each("display_lamp_usage_seconds", "The last known use of a lamp since its reset.", this::lamps);
        each(
                "display_filter_usage_seconds",
                "The last known use of the filter since its reset.",
                display -> hours(display.value(Channels.FILTER_HOURS.id()), DISPLAY, display.id()));
    }

    private void each(String name, String help, Samples samples) throws IOException {
        out.gauge(name, help);
        for (Display display : displays) {
            samples.write(display);
        }
    }

    /** Leaves out a stale value: an unreachable projector must not go on counting as switched on. */
    private void fresh(String name, String help, String channel, ValueSamples samples) throws IOException {
        each(name, help, display -> {
            Reading reading = display.state().get(channel);
            if (reading != null && !reading.stale()) {
                samples.write(display.id(), reading.value());
            }
        });
    }

    private void states(String display, List<String> states, String current) throws IOException {
        for (String state : states) {
            out.flag(state.equals(current), DISPLAY, display, "state", state);
        }
    }

    private static String condition(Status status) {
        return switch (status.detail()) {
            case NONE -> status.state() == Status.State.ONLINE ? "online" : "unknown";
            case COMMUNICATION_ERROR -> "unreachable";
            case CONFIGURATION_ERROR -> "misconfigured";
            case HANDLER_MISSING_ERROR -> "driver_missing";
        };
    }

    private void info(Display display) throws IOException {
        Map<String, String> said = display.properties();
        String model = said.getOrDefault("modelId", display.config().model());
        out.sample(
                1,
                DISPLAY,
                display.id(),
                "label",
                display.config().label(),
                "driver",
                display.config().driver(),
                "vendor",
                said.getOrDefault("vendor", ""),
                "model",
                model,
                "firmware",
                said.getOrDefault("firmwareVersion", ""));
    }

    private void groups(Display display) throws IOException {
        for (String group : display.config().groups().stream()
                .map(Exposition::label)
                .distinct()
                .toList()) {
            out.sample(1, DISPLAY, display.id(), "group", group);
        }
    }

    private void plain(String display, Value value) throws IOException {
        if (value instanceof Value.Bool flag) {
            out.flag(flag.value(), DISPLAY, display);
        } else if (value instanceof Value.Int number) {
            out.sample(number.value(), DISPLAY, display);
        }
    }

    private void faultCounts(String display, Value value) throws IOException {
        List<Fault> faults = faults(value);
        for (String severity : SEVERITIES) {
            long count = faults.stream()
                    .filter(fault -> fault.severity().equals(severity))
                    .count();
            out.sample(count, DISPLAY, display, "severity", severity);
        }
    }

    private void faultList(String display, Value value) throws IOException {
        List<Fault> faults = faults(value);
        for (Fault fault : faults.subList(0, Math.min(faults.size(), MAX_FAULTS))) {
            out.sample(1, DISPLAY, display, "part", fault.part(), "severity", fault.severity());
        }
    }

    private static List<Fault> faults(Value value) {
        if (!(value instanceof Value.Items list) || list.items().isEmpty()) {
            return List.of();
        }
        return list.items().stream()
                .map(item -> new Fault(field(item, "part"), field(item, "severity")))
                .distinct()
                .toList();
    }

    private static String field(Value fault, String name) {
        Value found = fault instanceof Value.Fields named ? named.fields().get(name) : null;
        return found == null ? "" : Exposition.label(found.toString());
    }

    private void lamps(Display display) throws IOException {
        hours(display.value(Channels.LAMP_HOURS.id()), DISPLAY, display.id(), "lamp", "1");
        Matcher further = FURTHER_LAMP.matcher("");
        for (String channel : display.state().keySet()) {
            if (further.reset(channel).matches()) {
                hours(display.value(channel), DISPLAY, display.id(), "lamp", further.group(1));
            }
        }
    }

    private void hours(Optional<Value> value, String... labels) throws IOException {
        if (value.orElse(null) instanceof Value.Int hours) {
            out.sample(hours.value() * SECONDS_AN_HOUR, labels);
        }
    }
}
