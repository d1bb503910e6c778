package org.displayhub.driver.hitachi.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.displayhub.simulator.hitachi.Action.GET;
import static org.displayhub.simulator.hitachi.Action.SET;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.displayhub.api.Command;
import org.displayhub.api.DisplayConfig;
import org.displayhub.api.Outcome;
import org.displayhub.simulator.hitachi.HitachiDevice;
import org.displayhub.simulator.hitachi.Mishap;
import org.displayhub.simulator.hitachi.Model;
import org.displayhub.simulator.hitachi.Port;
import org.displayhub.simulator.hitachi.Quirk;
import org.junit.jupiter.api.Test;

/** The channels that mean the same on every brand. */
@OnBothPorts
class CommonChannelsTest extends Bench {
    CommonChannelsTest(Port port) {
        super(port);
    }

    @Test
    void pollsThemAll() {
        device.value(INPUT, 0x0D)
                .value(0x3020, 1)
                .value(0x206D, 17)
                .lampHours(3131)
                .filterHours(255);
        add();
        Map.of(
                        "power",
                        "on",
                        "input",
                        "hdmi2",
                        "video-mute",
                        true,
                        "audio-mute",
                        false,
                        "freeze",
                        false,
                        "volume",
                        17L,
                        "lamp-hours",
                        3131L,
                        "filter-hours",
                        255L,
                        "faults",
                        List.of())
                .forEach(this::awaitState);
    }

    @Test
    void faultsComeFromTheModelAndUnknownCodesStayVisible() {
        addQuietly();
        device.error(0x02);
        assertThat(get("faults")).isEqualTo(List.of(Map.of("part", "fan", "severity", "error")));
        device.error(0x7B).value(INPUT, 0x77);
        assertThat(get("faults")).isEqualTo(List.of(Map.of("part", "code-007b", "severity", "error")));
        assertThat(get("input")).isEqualTo("code-0077");
    }

    @Test
    void hoursSurviveACarryBetweenAnyTwoGets() {
        addQuietly();
        for (int reads = 1; reads <= 3; reads++) {
            device.lampHours(511).hourPassesAfter(reads);
            assertThat(get("lamp-hours")).isIn(511L, 512L);
        }
    }

    @Test
    void hoursMayBeInTheLowWordAlone() {
        device.enable(Quirk.HOURS_IN_LOW_WORD).lampHours(3131).filterHours(59);
        addQuietly();
        assertThat(get("lamp-hours")).isEqualTo(3131L);
        assertThat(get("filter-hours")).isEqualTo(59L);
    }

    @Test
    void aPassingRefusalOfTheHighWordDoesNotShrinkTheHours() {
        device.lampHours(3131);
        addQuietly();
        assertThat(get("lamp-hours")).isEqualTo(3131L);
        device.mishap(Mishap.NOT_NOW, 1, GET, 0x109E);
        assertThat(get("lamp-hours")).isEqualTo(3131L);
    }

    /** CP-WX8265. */
    @Test
    void mutesAreReadAgainAfterAnInputSwitch() {
        device.enable(Quirk.INPUT_RELEASES_AV_MUTE).inputSwitch(Duration.ofMillis(700));
        add();
        set("av-mute", true);
        set("shutter", true);
        set("input", "hdmi2");

        awaitState("av-mute", false);
        assertThat(get("shutter")).isEqualTo(true);
    }

    /** CP-TW and Christie. */
    @Test
    void anAcknowledgedInputThatDidNotSwitchIsSentAgain() {
        device.mishap(Mishap.ACK_ONLY, 1, SET, INPUT).faults().delay(Duration.ofMillis(100));
        addQuietly();
        set("input", "hdmi2");
        assertThat(device.value(INPUT)).isEqualTo(0x0D);
    }

    @Test
    void aRefusedGetMakesTheValueStaleAndKeepsTheConnection() {
        add();
        awaitState("freeze", false);
        device.unavailable(FREEZE, 0x2405);
        ended(Outcome.REFUSED, run(Command.get("freeze")));
        ended(Outcome.REFUSED, run(Command.get("shutter")));

        assertThat(display().state().get("freeze").stale()).isTrue();
        assertThat(device.totalConnections()).isEqualTo(1);
        assertOnline();
    }

    @Test
    void displaysOfAModelShareItsChannels() {
        add();
        HitachiDevice other = HitachiDevice.start(simulator, Model.LWU701I);
        displays()
                .put(DisplayConfig.of("other", driver.spec().id(), other.address(port))
                        .withModel(config.model()));
        assertThat(displays().channels("other"))
                .isNotEmpty()
                .isSameAs(displays().channels(ID));
    }
}
