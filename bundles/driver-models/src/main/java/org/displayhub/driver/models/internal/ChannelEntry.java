package org.displayhub.driver.models.internal;

import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.displayhub.api.Action;
import org.displayhub.api.Channel;
import org.displayhub.api.Channels;
import org.displayhub.api.ValueType;

/** One channel of a model file. It reads the keys that every protocol has; the driver reads its own from the entry. */
public record ChannelEntry(Entry entry) {
    static final String KEBAB_CASE = "(?=.{1,64}$)[a-z0-9]+(-[a-z0-9]+)*";
    private static final int MAX_POLL_SECONDS = 86_400;
    private static final List<String> KEYS =
            List.of("kind", "label", "category", "actions", "destructive", "transient", "standby", "poll", "before");
    private static final Map<String, Channel> COMMON = Stream.of(
                    Channels.POWER,
                    Channels.INPUT,
                    Channels.VIDEO_MUTE,
                    Channels.AUDIO_MUTE,
                    Channels.FREEZE,
                    Channels.FAULTS,
                    Channels.LAMP_HOURS,
                    Channels.lampHours(2),
                    Channels.FILTER_HOURS,
                    level("volume", "audio"),
                    level("brightness", "picture"),
                    level("contrast", "picture"))
            .collect(Collectors.toUnmodifiableMap(Channel::id, channel -> channel));

    public ChannelEntry {
        if (!entry.key().matches(KEBAB_CASE)) {
            throw entry.mistake("a channel's id needs lower-case letters, digits and hyphens, as in 'picture-mode'");
        }
    }

    public String id() {
        return entry.key();
    }

    /** Reads the channel's kind, which must be one of these. */
    public String kind(List<String> kinds) {
        Entry named = entry.find("kind")
                .orElseThrow(() -> entry.mistake(
                        "is not inherited, so it needs the key 'kind', one of: " + String.join(", ", kinds)));
        String kind = named.oneOf(kinds);
        if (kind.equals("power") != id().equals(Channels.POWER.id())) {
            throw named.mistake("the channel 'power', and no other, has the kind 'power'");
        }
        return kind;
    }

    /** Refuses any key but the usual ones and these. */
    public void allow(List<String> driverKeys) {
        entry.allow(Stream.concat(driverKeys.stream(), KEYS.stream()).toList());
    }

    /** Reads {@code min}, {@code max} and {@code unit}, which the driver must {@link #allow}. */
    public ValueType.Range range() {
        Optional<Integer> min = entry.find("min").map(bound -> bound.number(-Integer.MAX_VALUE, Integer.MAX_VALUE));
        Optional<Integer> max =
                entry.find("max").map(bound -> bound.number(min.orElse(-Integer.MAX_VALUE), Integer.MAX_VALUE));
        return new ValueType.Range(
                min.map(Long::valueOf).orElse(null),
                max.map(Long::valueOf).orElse(null),
                entry.find("unit").map(Entry::text).orElse(""));
    }

    /**
     * Makes the channel. One of the {@link Channels common ones} keeps its label, category and polling unless the file
     * says otherwise.
     *
     * @param usual its actions, unless the file lists them
     * @param possible the actions that the file may list
     */
    public Channel channel(ValueType type, Set<Action> usual, Set<Action> possible) {
        Channel base =
                COMMON.getOrDefault(id(), Channel.of(id(), labelOf(id()), "other", type, Action.GET, Action.SET));
        if (base.type().getClass() != type.getClass()) {
            throw entry.mistake("this id is a " + base.type().kind() + " on every display; change the id or the kind");
        }
        Set<Action> actions =
                entry.find("actions").map(listed -> actions(listed, possible)).orElse(usual);
        Channel channel = Channel.of(
                        id(),
                        entry.find("label").map(Entry::text).orElse(base.label()),
                        entry.find("category").map(ChannelEntry::category).orElse(base.category()),
                        type,
                        actions.toArray(Action[]::new))
                .polledEvery(actions.contains(Action.GET) ? poll().orElse(base.pollEvery()) : Duration.ZERO);
        if (flag("standby", !base.needsPower())) {
            channel = channel.alsoInStandby();
        }
        if (flag("transient", !base.setting())) {
            channel = channel.asTransient();
        }
        return entry.is("destructive") ? channel.asDestructive() : channel;
    }

    /** Turns {@code picture-mode} into {@code Picture mode}. */
    static String labelOf(String id) {
        return id.substring(0, 1).toUpperCase(Locale.ROOT) + id.substring(1).replace('-', ' ');
    }

    private boolean flag(String key, boolean otherwise) {
        return entry.find(key).map(Entry::flag).orElse(otherwise);
    }

    private Optional<Duration> poll() {
        return entry.find("poll").map(seconds -> Duration.ofSeconds(seconds.number(0, MAX_POLL_SECONDS)));
    }

    private static Set<Action> actions(Entry listed, Set<Action> possible) {
        List<String> ids = possible.stream().sorted().map(Action::id).toList();
        Set<Action> actions = EnumSet.noneOf(Action.class);
        listed.items()
                .forEach(item -> actions.add(Action.valueOf(item.oneOf(ids).toUpperCase(Locale.ROOT))));
        if (actions.isEmpty()) {
            throw listed.mistake("needs some of: " + String.join(", ", ids));
        }
        return actions;
    }

    private static String category(Entry category) {
        if (!category.text().matches(KEBAB_CASE)) {
            throw category.isNot("a lower-case word such as picture, audio or lens");
        }
        return category.text();
    }

    private static Channel level(String id, String category) {
        return Channel.of(id, labelOf(id), category, new ValueType.Range(null, null, ""), Action.GET, Action.SET);
    }
}
