package org.displayhub.core.internal.config;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.displayhub.api.Action;
import org.displayhub.api.Channel;
import org.displayhub.api.Channels;
import org.displayhub.api.DisplayConfig;
import org.displayhub.api.HubException;
import org.displayhub.api.Setting;
import org.displayhub.api.Texts;
import org.displayhub.api.Value;
import org.displayhub.api.ValueType;
import org.displayhub.api.driver.Timing;

/**
 * The options that every display has, whatever its driver.
 *
 * @param pollMs the period of a round of polls
 * @param polls the user's intervals by channel, in milliseconds; zero is off
 * @param inputNames the user's labels by input
 */
public record Tuning(long pollMs, Map<String, Long> polls, Timing timing, Map<String, String> inputNames) {
    private static final long HOUR_MS = 3_600_000;
    private static final Setting POLL_MS = millis("pollMs", "Time between rounds of polls", 50, Duration.ofSeconds(10));
    private static final Setting POLL = new Setting(
            "poll",
            "Channels to poll, with seconds or off: faults=600, lamp-hours=off, brightness",
            ValueType.TEXT,
            Value.of(""));
    private static final Setting INPUT_NAMES =
            new Setting("inputNames", "Your names for inputs: 31=Laptop, 32=Camera", ValueType.TEXT, Value.of(""));
    private static final Set<String> NAMES =
            settings(Timing.DEFAULT).stream().map(Setting::id).collect(Collectors.toUnmodifiableSet());

    public static final Tuning DEFAULT = of(DisplayConfig.of("", "", ""), Timing.DEFAULT);

    /** Describes the options, with a driver's timing as their defaults. */
    public static List<Setting> settings(Timing timing) {
        return List.of(POLL_MS, POLL, INPUT_NAMES, timeout(timing), gap(timing), idle(timing), transition(timing));
    }

    public static boolean owns(String option) {
        return NAMES.contains(option);
    }

    /** Reads the options of a display that passed {@link ConfigCheck}; a malformed list throws {@link HubException}. */
    public static Tuning of(DisplayConfig display, Timing driver) {
        Map<String, Long> polls = new HashMap<>();
        pairs(POLL, display).forEach((channel, seconds) -> polls.put(channel, interval(seconds)));
        Map<String, String> names = pairs(INPUT_NAMES, display);
        if (names.containsValue("")) {
            throw HubException.invalid("options.inputNames", "each entry is input=name, such as 31=Laptop");
        }
        Timing timing = driver.withTimeout(Duration.ofMillis(timeout(driver).numberIn(display)))
                .withGap(Duration.ofMillis(gap(driver).numberIn(display)))
                .withIdle(Duration.ofMillis(idle(driver).numberIn(display)))
                .withTransition(Duration.ofMillis(transition(driver).numberIn(display)));
        return new Tuning(
                POLL_MS.numberIn(display),
                Map.copyOf(polls),
                timing.equals(driver) ? driver : timing,
                Map.copyOf(names));
    }

    /** Returns the least time between polls of a channel, or zero if it is not polled. */
    public long pollInterval(Channel channel) {
        Long asked = polls.isEmpty() ? null : polls.get(channel.id());
        long interval = asked == null ? channel.pollEvery().toMillis() : asked;
        return interval > 0 && channel.can(Action.GET) ? interval : 0;
    }

    /** Returns how soon to ask again while something is changing. */
    public long briskMs() {
        return Math.min(1000, pollMs);
    }

    public long transitionMs() {
        return timing.transition().toMillis();
    }

    /** Puts the user's names on the inputs. The device's own names still select them. */
    public List<Channel> named(List<Channel> channels) {
        return inputNames.isEmpty()
                ? channels
                : channels.stream().map(this::named).toList();
    }

    private Channel named(Channel channel) {
        if (!channel.id().equals(Channels.INPUT.id()) || !(channel.type() instanceof ValueType.Choice choice)) {
            return channel;
        }
        List<ValueType.Option> options = new ArrayList<>(choice.options());
        new TreeMap<>(inputNames).forEach((input, name) -> {
            ValueType.Option old = choice.find(input).orElse(null);
            if (old == null && choice.open()) {
                options.add(new ValueType.Option(input, name));
            } else if (old != null) {
                List<String> aliases = Stream.concat(Stream.of(old.label()), old.aliases().stream())
                        .toList();
                options.set(
                        choice.options().indexOf(old),
                        new ValueType.Option(old.id(), name, aliases, old.destructive()));
            }
        });
        return channel.withType(new ValueType.Choice(options, choice.open()));
    }

    private static Map<String, String> pairs(Setting setting, DisplayConfig display) {
        Map<String, String> pairs = new HashMap<>();
        for (String entry : setting.in(display).toString().split(",", -1)) {
            String[] sides = entry.split("=", 2);
            if (!entry.isBlank()) {
                pairs.put(sides[0].strip(), sides.length > 1 ? sides[1].strip() : "");
            }
        }
        return pairs;
    }

    private static long interval(String seconds) {
        if (seconds.isEmpty()) {
            return Channels.EACH_ROUND.toMillis();
        } else if (seconds.equalsIgnoreCase("off")) {
            return 0;
        } else if (seconds.matches("[0-9]{1,7}")) {
            return Long.parseLong(seconds) * 1000;
        }
        throw HubException.invalid("options.poll", Texts.quote(seconds) + " is not a number of seconds, or off");
    }

    private static Setting timeout(Timing timing) {
        return millis("timeoutMs", "Time to wait for a connection or a reply", 10, timing.timeout());
    }

    private static Setting gap(Timing timing) {
        return millis("gapMs", "Least time from a reply to the next request", 0, timing.gap());
    }

    private static Setting idle(Timing timing) {
        return millis("idleMs", "Time that an unused TCP connection stays open", 0, timing.idle());
    }

    private static Setting transition(Timing timing) {
        return millis("transitionMs", "Longest time that warming up or cooling down takes", 0, timing.transition());
    }

    private static Setting millis(String id, String description, long min, Duration standard) {
        return new Setting(id, description, new ValueType.Range(min, HOUR_MS, "ms"), Value.of(standard.toMillis()));
    }
}
