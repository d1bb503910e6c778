package org.displayhub.driver.hitachi.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.displayhub.simulator.hitachi.Action.GET;
import static org.displayhub.simulator.hitachi.Action.INCREMENT;

import java.time.Duration;
import org.displayhub.api.Action;
import org.displayhub.api.Command;
import org.displayhub.api.CommandResult;
import org.displayhub.api.Outcome;
import org.displayhub.api.Submission;
import org.displayhub.api.Value;
import org.displayhub.simulator.hitachi.Mishap;
import org.displayhub.simulator.hitachi.Port;
import org.displayhub.simulator.hitachi.Power;
import org.displayhub.simulator.hitachi.Quirk;
import org.junit.jupiter.api.Test;

/** Absolute levels, lens moves and lens memory. */
@OnBothPorts
class LevelsTest extends Bench {
    LevelsTest(Port port) {
        super(port);
    }

    private String stopsAt(long level, Command command) {
        CommandResult result = ended(Outcome.REFUSED, run(command));
        assertThat(result.value()).isEqualTo(Value.of(level));
        assertThat(state(command.channel())).isEqualTo(level);
        assertThat(device.value(BRIGHTNESS)).isEqualTo(level);
        return result.message();
    }

    @Test
    void stepsThereAndReadsBack() {
        addQuietly();
        assertThat(done(run(Command.set("brightness", 5))).value()).isEqualTo(Value.of(5));
        assertThat(arrived(GET, BRIGHTNESS)).isEqualTo(2);
        set("brightness", -3);
        set("brightness", -3);

        assertThat(device.value(BRIGHTNESS)).isEqualTo(-3);
        assertThat(state("brightness")).isEqualTo(-3L);
        assertThat(device.steps(BRIGHTNESS)).isEqualTo(5 + 8);
    }

    @Test
    void readsSeldomOnALongWalk() {
        device.range(BRIGHTNESS, -100, 100, 1);
        shortenGap();
        addQuietly();
        set("brightness", -96);
        assertThat(device.steps(BRIGHTNESS)).isEqualTo(96);
        assertThat(arrived(GET, BRIGHTNESS)).isEqualTo(5);
    }

    @Test
    void learnsTheSizeOfAStep() {
        device.range(BRIGHTNESS, -100, 100, 5);
        addQuietly();
        set("brightness", 40);
        set("brightness", 30);
        assertThat(device.value(BRIGHTNESS)).isEqualTo(30);
        assertThat(device.steps(BRIGHTNESS)).isEqualTo(8 + 2);
    }

    @Test
    void correctsAShortWalkThatOvershot() {
        device.range(BRIGHTNESS, -6, 6, 2);
        addQuietly();
        set("brightness", 4);
        assertThat(device.value(BRIGHTNESS)).isEqualTo(4);
    }

    @Test
    void endsNearestToATargetBetweenTwoSteps() {
        device.range(BRIGHTNESS, -100, 100, 5);
        addQuietly();
        assertThat(stopsAt(20, Command.set("brightness", 21))).contains("steps of 5");
        stopsAt(-5, Command.set("brightness", -4));
    }

    @Test
    void stopsAtTheLimitAndSaysSo() {
        device.range(BRIGHTNESS, -10, 10, 1);
        shortenGap();
        addQuietly();
        assertThat(stopsAt(10, Command.set("brightness", 30_000))).contains("stopped at 10", "limit");
        assertThat(device.steps(BRIGHTNESS)).isLessThanOrEqualTo(10 + 34);
        stopsAt(-10, Command.set("brightness", -11));
    }

    @Test
    void stopsWhereTheStepBeyondTheLimitIsRefused() {
        device.range(BRIGHTNESS, -3, 3, 1).enable(Quirk.REFUSES_STEP_AT_LIMIT);
        addQuietly();
        assertThat(stopsAt(3, Command.set("brightness", 500))).contains("stopped at 3", "limit");
        assertThat(arrived(INCREMENT, BRIGHTNESS)).isLessThan(20);
    }

    @Test
    void makesUpForStepsThatWereLostOrIgnored() {
        device.mishap(Mishap.ACK_ONLY, 1, INCREMENT, BRIGHTNESS)
                .mishap(Mishap.LOSE_REPLY, 1, INCREMENT, BRIGHTNESS)
                .mishap(Mishap.NOT_NOW, 1, INCREMENT, BRIGHTNESS)
                .mishap(Mishap.ACK_ONLY, 2, INCREMENT, BRIGHTNESS);
        timeOutSoon();
        addQuietly();
        set("brightness", 6);
        assertThat(device.value(BRIGHTNESS)).isEqualTo(6);
        assertThat(device.steps(BRIGHTNESS)).isEqualTo(6);
    }

    @Test
    void oneIgnoredStepIsNoLimit() {
        device.mishap(Mishap.ACK_ONLY, 1, INCREMENT, BRIGHTNESS);
        addQuietly();
        set("brightness", 1);
        assertThat(device.value(BRIGHTNESS)).isEqualTo(1);
    }

    private Submission longWalk() {
        device.range(BRIGHTNESS, -5000, 5000, 1);
        addQuietly();
        Submission walk = submit(Command.set("brightness", 5000));
        eventually(() -> assertThat(device.value(BRIGHTNESS)).isGreaterThan(3));
        return walk;
    }

    @Test
    void aNewerTargetTakesOver() {
        Submission walk = longWalk();
        set("brightness", 2);
        ended(Outcome.SUPERSEDED, walk.await());
        assertThat(device.value(BRIGHTNESS)).isEqualTo(2);
    }

    @Test
    void powerOffPasses() {
        Submission walk = longWalk();
        set("power", "off");
        assertThat(device.power()).isEqualTo(Power.STANDBY);
        assertThat(ended(Outcome.REFUSED, walk.await()).message()).contains("standby", "part of it was carried out");
    }

    @Test
    void aWalkThatMovedDoesNotExpire() {
        device.range(BRIGHTNESS, -5000, 5000, 1);
        addQuietly();
        Submission walk = submit(Command.set("brightness", 5000).within(Duration.ofSeconds(2)));
        eventually(() -> assertThat(device.value(BRIGHTNESS)).isPositive());
        device.mishap(Mishap.NOT_NOW, 1000, INCREMENT, BRIGHTNESS);
        ended(Outcome.UNCONFIRMED, walk.await());
    }

    @Test
    void volumeIsThatOfTheCurrentInput() {
        device.value(INPUT, 0x03).value(0x2063, 10).value(0x20D5, 30);
        addQuietly();
        set("volume", 12);
        set("input", "HDBaseT");
        assertThat(get("volume")).isEqualTo(30L);
        assertThat(done(run(increment("volume").withValue(2))).value()).isEqualTo(Value.of(32));
        assertThat(device.value(0x2063)).isEqualTo(12);
    }

    @Test
    void aLensMoveTakesACountAndLensMemoryIsOneOperation() {
        addQuietly();
        int start = device.value(FOCUS);
        done(run(increment("focus").withValue(4)));
        done(run(execute("lens-memory-save").withValue(3)));
        done(run(Command.of("focus", Action.DECREMENT).withValue(3)));
        assertThat(device.value(FOCUS)).isEqualTo(start + 1);

        device.value(0x2407, 0);
        done(run(execute("lens-memory-load").withValue(3)));
        assertThat(device.value(FOCUS)).isEqualTo(start + 4);
    }
}
