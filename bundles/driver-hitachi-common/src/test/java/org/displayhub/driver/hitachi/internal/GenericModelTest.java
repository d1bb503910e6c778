package org.displayhub.driver.hitachi.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.displayhub.simulator.hitachi.Action.SET;

import java.time.Duration;
import java.util.List;
import org.displayhub.api.Channel;
import org.displayhub.api.Command;
import org.displayhub.api.Outcome;
import org.displayhub.api.ValueType;
import org.displayhub.simulator.Violation;
import org.displayhub.simulator.hitachi.Mishap;
import org.displayhub.simulator.hitachi.Model;
import org.displayhub.simulator.hitachi.Port;
import org.displayhub.simulator.hitachi.Power;
import org.displayhub.simulator.hitachi.Quirk;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What drops out of {@code generic}, and what must not. */
@OnBothPorts
class GenericModelTest extends Bench {
    GenericModelTest(Port port) {
        super(port);
    }

    @BeforeEach
    void anOlderProjector() {
        use(Model.OLDER, "generic");
        excused.add(Violation.Kind.UNKNOWN_COMMAND);
        shortenGap();
        pollFast();
    }

    private List<String> channelIds() {
        return displays().channels(ID).stream().map(Channel::id).toList();
    }

    private List<String> inputs() {
        return displays().channels(ID).stream()
                .filter(channel -> channel.id().equals("input"))
                .flatMap(channel -> ((ValueType.Choice) channel.type()).options().stream())
                .map(ValueType.Option::id)
                .toList();
    }

    @Test
    void channelsThatAreNotUnderstoodDropOut() {
        add();
        eventually(() -> assertThat(channelIds()).doesNotContain("audio-mute", "av-mute", "volume"));
        assertThat(channelIds()).contains("power", "video-mute", "freeze", "brightness");
        ended(Outcome.UNSUPPORTED, run(Command.set("audio-mute", true)));
    }

    @Test
    void aChannelThatDroppedOutIsTriedAgainAtPowerOn() {
        use(Model.MP_TW4011, "generic").gap(Duration.ZERO).unavailable(0x2002);
        add();
        eventually(() -> assertThat(channelIds()).doesNotContain("audio-mute"));

        set("power", "off");
        device.available(0x2002);
        set("power", "on");
        eventually(() -> assertThat(channelIds()).contains("audio-mute"));
    }

    @Test
    void aChannelThatWorkedOnceStays() {
        use(Model.MP_TW4011, "generic").gap(Duration.ZERO);
        add();
        awaitState("audio-mute", false);
        device.unavailable(0x2002);
        ended(Outcome.REFUSED, run(Command.get("audio-mute")));
        assertThat(channelIds()).contains("audio-mute");
    }

    @Test
    void anInputThatIsNotUnderstoodDropsOut() {
        addQuietly();
        ended(Outcome.REFUSED, run(Command.set("input", "HDMI 2")));
        assertThat(inputs()).contains("hdmi1").doesNotContain("hdmi2");
        ended(Outcome.INVALID, run(Command.set("input", "toaster")));
    }

    @Test
    void aRefusedInputDropsOutUntilItWorks() {
        use(Model.MP_TW4011, "generic").gap(Duration.ZERO).mishap(Mishap.NOT_NOW, 1000, SET, INPUT);
        addQuietly();
        ended(Outcome.REFUSED, run(Command.set("input", "HDMI 2")));
        assertThat(inputs()).doesNotContain("hdmi2");

        device.clearMishaps();
        set("input", "HDMI 2");
        assertThat(inputs()).contains("hdmi2");
    }

    @Test
    void nothingDropsOutInStandbyOrWarmUp() {
        device.power(Power.STANDBY).enable(Quirk.WARM_UP_READS_ON);
        add();
        List<Channel> all = displays().channels(ID);
        for (int i = 0; i < 3; i++) {
            ended(Outcome.REFUSED, run(Command.get("audio-mute")));
            ended(Outcome.REFUSED, run(Command.set("input", "hdmi2")));
        }
        device.power(Power.WARMING);
        awaitState("power", "warming");
        awaitPolls();
        assertThat(displays().channels(ID)).isEqualTo(all);
    }

    @Test
    void nothingDropsOutWhenTheHubHasYetToSeeTheStandby() {
        option("pollMs", 600_000);
        addQuietly();
        device.power(Power.STANDBY);
        for (int i = 0; i < 3; i++) {
            ended(Outcome.REFUSED, run(Command.set("input", "hdmi2")));
        }
        assertThat(inputs()).contains("hdmi2");
    }
}
