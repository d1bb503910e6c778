package org.displayhub.core.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.function.Predicate;
import org.displayhub.api.Command;
import org.displayhub.api.CommandResult;
import org.displayhub.api.Outcome;
import org.displayhub.api.Status;
import org.displayhub.api.Submission;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PowerSequencingTest extends Rig {
    @Test
    void inputWaitsOutTheWarmUp() {
        addCold();
        Submission on = set("power", "on");
        Submission input = set("input", "hdmi-1");

        assertThat(result(on).value()).hasToString("warming");
        assertThat(result(input).value()).hasToString("b");
        assertThat(device.changes()).containsExactly("power=on", "input=b");
        assertThat(device.times("input=b").get(0) - device.times("power=on").get(0))
                .isBetween(20 * SECOND, 22 * SECOND);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void theDefaultDeadlineStretchesOverALongWarmUpEvenIfItIsNotReported(boolean reported) {
        device.warmUp = 90 * SECOND;
        device.reportsWarming = reported;
        addCold();
        set("power", "on");

        assertThat(outcome(set("input", "b"))).isEqualTo(Outcome.DONE);
        assertThat(device.values).containsEntry("input", "b");
    }

    @Test
    void inputWaitsOutAWarmUpInWhichTheDeviceIsSilent() {
        device.reportsWarming = false;
        addCold();
        result(set("power", "on"));
        device.silent = true;
        clock.after(20 * SECOND, () -> device.silent = false);

        assertThat(outcome(set("input", "b"))).isEqualTo(Outcome.DONE);
    }

    @Test
    void aGivenDeadlineDoesNotStretch() {
        addCold();
        set("power", "on");
        long sent = clock.now();
        CommandResult input = result(send(Command.set("input", "b").within(Duration.ofSeconds(5))));

        assertThat(clock.now() - sent).isEqualTo(5 * SECOND);
        assertThat(input.outcome()).isEqualTo(Outcome.EXPIRED);
        assertThat(input.message()).contains("warming up");
        clock.advance(MINUTE);
        assertThat(device.changes()).containsExactly("power=on");
    }

    @Test
    void offOnAndInputRunInTurnThroughCoolingAndWarmUp() {
        addOn();
        assertThat(outcome(set("power", "off"))).isEqualTo(Outcome.DONE);
        Submission on = set("power", "on");
        Submission input = set("input", "c");

        assertThat(List.of(outcome(on), outcome(input))).containsOnly(Outcome.DONE);
        assertThat(device.changes()).containsExactly("power=off", "power=on", "input=c");
    }

    @Test
    void offDuringWarmUpWaitsAndKeepsItsPlace() {
        addCold();
        result(set("power", "on"));
        set("input", "b");

        assertThat(outcome(set("power", "off"))).isEqualTo(Outcome.DONE);
        assertThat(device.changes()).containsExactly("power=on", "input=b", "power=off");
    }

    @Test
    void onDuringWarmUpIsDoneThoughTheDeviceSaysBusy() {
        addCold();
        result(set("power", "on"));

        assertThat(result(set("power", "on")).value()).hasToString("warming");
    }

    @Test
    void onDuringCoolingThatTheHubHasNotSeenYetWaits() {
        addOn();
        device.answer("power=off");

        assertThat(outcome(set("power", "on"))).isEqualTo(Outcome.DONE);
        assertThat(clock.now()).isGreaterThan(40 * SECOND);
    }

    @Test
    void aNewerSetReplacesOneThatWaitsButABadOneDoesNot() {
        addCold();
        set("power", "on");
        Submission first = set("input", "b");
        Submission second = set("input", "c");
        Submission bad = set("input", "z");

        assertThat(List.of(outcome(first), outcome(second), outcome(bad)))
                .containsExactly(Outcome.SUPERSEDED, Outcome.DONE, Outcome.INVALID);
        assertThat(device.changes()).containsExactly("power=on", "input=c");
    }

    @Test
    void standbyRefusesAtOnce() {
        addCold();
        long sent = clock.now();
        CommandResult input = result(set("input", "b"));

        assertThat(input.outcome()).isEqualTo(Outcome.REFUSED);
        assertThat(input.message()).contains("standby");
        assertThat(clock.now() - sent).isLessThan(SECOND);
    }

    @Test
    void aDisplayStartedByItsRemoteIsNotTakenToBeInStandby() {
        addCold();
        device.answer("power=on");

        assertThat(outcome(set("input", "b"))).isEqualTo(Outcome.DONE);
    }

    @Test
    void inputSentJustBeforeOnWaitsForIt() {
        addCold();
        Submission input = set("input", "b");
        set("power", "on");

        assertThat(outcome(input)).isEqualTo(Outcome.DONE);
    }

    @Test
    void aPowerOnThatIsAcknowledgedAndDroppedIsSentOnceMore() {
        addCold();
        Predicate<String> first = once("power=on");
        device.override = request -> first.test(request) ? "OK" : null;

        assertThat(outcome(set("power", "on"))).isEqualTo(Outcome.DONE);
        assertThat(device.changes()).containsExactly("power=on", "power=on");
    }

    @Test
    void aPowerOnThatNeverTakesIsUnconfirmedAndNeverShown() {
        addCold();
        device.override = request -> request.equals("power=on") ? "OK" : null;
        CommandResult on = result(set("power", "on"));

        assertThat(on.outcome()).isEqualTo(Outcome.UNCONFIRMED);
        assertThat(on.message()).contains("still reads 'off'");
        assertThat(value("power")).isEqualTo("off");
    }

    @Test
    void aSetThatIsSilentInStandbyCanBeSwitchedOn() {
        device.override = request -> device.changes().contains("power=on") ? null : "";
        addCold();
        clock.advance(MINUTE);
        assertThat(hall().status().state()).isEqualTo(Status.State.OFFLINE);
        Submission on = set("power", "on");

        assertThat(List.of(outcome(set("input", "b")), outcome(on))).containsOnly(Outcome.DONE);
    }

    @Test
    void powerOffPassesALongWalkToALevel() {
        addOn();
        Submission level = set("level", 500);
        clock.advance(SECOND);
        long sent = clock.now();

        assertThat(outcome(set("power", "off"))).isEqualTo(Outcome.DONE);
        assertThat(device.times("power=off").get(0) - sent).isLessThan(200);
        assertThat(outcome(level)).isEqualTo(Outcome.REFUSED);
    }
}
