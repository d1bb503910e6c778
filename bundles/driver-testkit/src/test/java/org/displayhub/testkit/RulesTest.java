package org.displayhub.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.displayhub.api.Action.EXECUTE;
import static org.displayhub.api.Action.GET;
import static org.displayhub.api.Action.INCREMENT;
import static org.displayhub.api.Action.SET;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.displayhub.api.Action;
import org.displayhub.api.Channel;
import org.displayhub.api.Channels;
import org.displayhub.api.Setting;
import org.displayhub.api.Value;
import org.displayhub.api.ValueType;
import org.displayhub.api.driver.DriverSpec;
import org.displayhub.api.driver.Timing;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class RulesTest {
    private static final DriverSpec SPEC = DriverSpec.of("acme", "Acme", 5000);
    private static final ValueType LEVEL = ValueType.Range.of(0, 9);

    static Stream<Arguments> channels() {
        return Stream.of(
                arguments("declared twice", Channels.FREEZE),
                arguments("name it audio-mute", channel("mute", ValueType.SWITCH, GET, SET)),
                arguments("a number on every brand", channel("volume", ValueType.TEXT, GET, SET)),
                arguments("start from Channels.POWER", channel("power", ValueType.Choice.of("on", "off"), GET, SET)),
                arguments("it is only read", channel("lamp-2-hours", LEVEL, GET, SET)),
                arguments("without confirmation", Channels.AUDIO_MUTE.asDestructive()),
                arguments("mark it asDestructive", channel("lamp-time-reset", ValueType.NONE, EXECUTE)),
                arguments("both increment and decrement", channel("zoom", LEVEL, INCREMENT)),
                arguments("can be polled", channel("zoom", LEVEL, SET).polledEvery(Channels.RARELY)),
                arguments("a type other than NONE", channel("zoom", ValueType.NONE, GET)),
                arguments("needs options", channel("aspect", ValueType.Choice.of(), SET)));
    }

    static Stream<Arguments> specs() {
        return Stream.of(
                arguments("kebab-case", DriverSpec.of("Acme Pro", "Acme", 5000)),
                arguments("default port", DriverSpec.of("acme", "Acme", 0)),
                arguments("declared twice", SPEC.withModels(List.of("a1", "a1"))),
                arguments("has it already", SPEC.withOptions(new Setting("gapMs", "Gap", LEVEL, Value.of(1)))),
                arguments("a value of its type", SPEC.withOptions(new Setting("zone", "Zone", LEVEL, Value.of(10)))),
                arguments("at least 10 ms", SPEC.withTiming(Timing.DEFAULT.withTimeout(Duration.ZERO))));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("channels")
    void aChannelBreaksOneRule(String breach, Channel channel) {
        assertThat(Rules.breachesOf(List.of(Channels.FREEZE, channel)))
                .singleElement()
                .asString()
                .contains(breach);
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("specs")
    void aSpecBreaksOneRule(String breach, DriverSpec spec) {
        assertThat(Rules.breachesOf(spec)).singleElement().asString().contains(breach);
    }

    private static Channel channel(String id, ValueType type, Action... actions) {
        return Channel.of(id, "Label", "picture", type, actions);
    }
}
