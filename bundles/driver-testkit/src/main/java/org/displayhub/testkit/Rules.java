package org.displayhub.testkit;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.displayhub.api.Action;
import org.displayhub.api.Channel;
import org.displayhub.api.Channels;
import org.displayhub.api.Power;
import org.displayhub.api.Setting;
import org.displayhub.api.Value;
import org.displayhub.api.ValueType;
import org.displayhub.api.driver.DriverSpec;
import org.displayhub.api.driver.Timing;
import org.displayhub.core.internal.config.Tuning;

/** What a driver's spec and channels must be like. Each breach is a sentence that says what to change. */
final class Rules {
    private static final Pattern KEBAB = Pattern.compile("[a-z0-9]+(-[a-z0-9]+)*");
    private static final Pattern HOURS = Pattern.compile("(lamp(-[0-9]+)?|filter)-hours");
    private static final Pattern SECRET = Pattern.compile("(?i).*(password|secret|token)");
    private static final Pattern IRREVERSIBLE =
            Pattern.compile(".*factory.*|(?=.*reset)(?=.*(hours|(lamp|filter)-time)).*");
    private static final Map<String, String> COMMON_KINDS = Map.of(
            "power",
            "choice",
            "input",
            "choice",
            "video-mute",
            "switch",
            "audio-mute",
            "switch",
            "freeze",
            "switch",
            "volume",
            "number",
            "brightness",
            "number",
            "contrast",
            "number",
            "faults",
            "record");
    private static final Map<String, String> SYNONYMS = Map.of(
            "pwr",
            "power",
            "source",
            "input",
            "mute",
            "audio-mute",
            "sound-mute",
            "audio-mute",
            "picture-mute",
            "video-mute",
            "vol",
            "volume",
            "lamp-time",
            "lamp-hours",
            "lamp-1-hours",
            "lamp-hours",
            "filter-time",
            "filter-hours",
            "errors",
            "faults");

    private final List<String> breaches = new ArrayList<>();

    private Rules() {}

    static List<String> breachesOf(DriverSpec spec) {
        Rules rules = new Rules();
        rules.check(spec);
        return rules.breaches;
    }

    static List<String> breachesOf(List<Channel> channels) {
        Rules rules = new Rules();
        List<String> ids = channels.stream().map(Channel::id).toList();
        rules.require(!ids.isEmpty(), "open() must declare at least one channel");
        rules.unique("channel", ids);
        for (Channel channel : channels) {
            String common = SYNONYMS.get(channel.id());
            rules.require(
                    common == null || ids.contains(common),
                    channel.id() + ": name it " + common + ", as on every brand");
            rules.check(channel);
            if (isCommon(channel)) {
                rules.checkCommon(channel);
            }
        }
        return rules.breaches;
    }

    static boolean isCommon(Channel channel) {
        return COMMON_KINDS.containsKey(channel.id())
                || HOURS.matcher(channel.id()).matches();
    }

    /** Returns whether a channel may read as this value. */
    static boolean fits(Channel channel, Value value) {
        return channel.id().equals(Channels.POWER.id()) ? Power.of(value).isPresent() : fits(channel.type(), value);
    }

    private static boolean fits(ValueType type, Value value) {
        try {
            // A device may report an option that is not listed.
            boolean unlisted = type instanceof ValueType.Choice choice
                    && choice.find(value.toString()).isEmpty();
            return unlisted ? value instanceof Value.Text : type.accept(value).equals(value);
        } catch (IllegalArgumentException rejected) {
            return false;
        }
    }

    private void check(DriverSpec spec) {
        require(KEBAB.matcher(spec.id()).matches(), "the driver's id must be kebab-case, such as acme-pro");
        require(!spec.label().isBlank(), "the driver needs a label");
        require(spec.port() >= 1 && spec.port() <= 65_535, "the default port must be from 1 to 65535");
        unique("model", spec.models());
        spec.models().forEach(model -> require(KEBAB.matcher(model).matches(), "model " + model + ": use kebab-case"));
        breaches.addAll(spec.problems());
        unique("option", spec.options().stream().map(Setting::id).toList());
        for (Setting option : spec.options()) {
            String name = "option " + option.id();
            require(
                    !Tuning.owns(option.id()),
                    name + ": every display has it already; set its default with withTiming");
            require(
                    !SECRET.matcher(option.id()).matches(),
                    name + ": options are shown and exported; use config().password()");
            require(!option.description().isBlank(), name + ": describe it");
            require(fits(option.type(), option.defaultValue()), name + ": its default must be a value of its type");
        }
        Timing timing = spec.timing();
        require(timing.timeout().toMillis() >= 10, "the timeout must be at least 10 ms");
        require(
                Stream.of(timing.gap(), timing.idle(), timing.drain(), timing.transition())
                        .noneMatch(Duration::isNegative),
                "no timing may be negative");
    }

    private void check(Channel channel) {
        String id = channel.id();
        boolean readOnly = channel.actions().equals(Set.of(Action.GET));
        boolean steps = channel.can(Action.INCREMENT) || channel.can(Action.DECREMENT);
        require(!channel.label().isBlank() && !channel.category().isBlank(), id + ": give it a label and a category");
        require(
                !(channel.type() instanceof ValueType.None) || !(channel.can(Action.GET) || channel.can(Action.SET)),
                id + ": get and set need a type other than NONE");
        require(
                !steps || channel.can(Action.INCREMENT) == channel.can(Action.DECREMENT),
                id + ": offer both increment and decrement");
        require(
                channel.pollEvery().isZero() || channel.can(Action.GET),
                id + ": only a channel with get can be polled");
        require(!(readOnly && channel.destructive()), id + ": a channel that is only read cannot be destructive");
        require(
                readOnly || channel.destructive() || !IRREVERSIBLE.matcher(id).matches(),
                id + ": this cannot be undone, so mark it asDestructive()");
        check(id, channel.type());
    }

    private void check(String id, ValueType type) {
        if (type instanceof ValueType.Choice choice) {
            require(choice.open() || !choice.options().isEmpty(), id + ": a closed choice needs options");
            unique(
                    id + ": option",
                    choice.options().stream().map(ValueType.Option::id).toList());
            choice.options()
                    .forEach(option -> require(
                            !option.id().isBlank() && !option.label().isBlank(),
                            id + ": each option needs an id and a label"));
        } else if (type instanceof ValueType.Range range) {
            require(
                    range.min() == null || range.max() == null || range.min() <= range.max(),
                    id + ": min is above max");
        } else if (type instanceof ValueType.Fields record) {
            unique(
                    id + ": field",
                    record.fields().stream().map(ValueType.Field::id).toList());
            record.fields().forEach(field -> check(id + "." + field.id(), field.type()));
        } else if (type instanceof ValueType.Items list) {
            check(id, list.item());
        }
    }

    private void checkCommon(Channel channel) {
        String id = channel.id();
        String kind = COMMON_KINDS.getOrDefault(id, "number");
        require(channel.type().kind().equals(kind), id + ": it is a " + kind + " on every brand");
        require(
                !channel.destructive(),
                id + ": groups and rules use it without confirmation, so it cannot be destructive");
        if (id.equals(Channels.POWER.id())) {
            require(
                    channel.type() instanceof ValueType.Choice choice
                            && choice.find("on").isPresent()
                            && choice.find("off").isPresent()
                            && !channel.needsPower()
                            && !channel.setting(),
                    "power: start from Channels.POWER, which takes on and off, works in standby and is in no backup");
        } else if (id.equals(Channels.FAULTS.id())) {
            require(channel.type().equals(Channels.FAULTS.type()), "faults: use the type of Channels.FAULTS");
        } else if (HOURS.matcher(id).matches()) {
            require(
                    channel.actions().equals(Set.of(Action.GET)),
                    id + ": it is only read; give its reset a destructive channel");
        }
    }

    private void unique(String what, List<String> ids) {
        Set<String> seen = new HashSet<>();
        ids.forEach(id -> require(seen.add(id), what + " " + id + " is declared twice"));
    }

    private void require(boolean kept, String breach) {
        if (!kept) {
            breaches.add(breach);
        }
    }
}
