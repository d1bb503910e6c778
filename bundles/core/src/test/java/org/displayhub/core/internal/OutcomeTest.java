package org.displayhub.core.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.displayhub.api.Action;
import org.displayhub.api.Command;
import org.displayhub.api.CommandResult;
import org.displayhub.api.HubEvent;
import org.displayhub.api.Outcome;
import org.displayhub.api.Status;
import org.displayhub.api.Submission;
import org.displayhub.api.Value;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OutcomeTest extends Rig {
    @Test
    void aSetIsReadBack() {
        addOn();

        assertThat(result(set("volume", "30")).value()).isEqualTo(Value.of(30));
        assertThat(device.lines()).containsExactly("volume=30", "volume?");
    }

    @Test
    void badCommandsSendNothing() {
        addOn();

        assertThat(result(set("volume", 2001)).message()).contains("up to 2000");
        assertThat(Stream.of(
                                set("volume", "x".repeat(5000)),
                                send(Command.of("volume", Action.SET)),
                                steps(1001),
                                send(Command.of("reset", Action.EXECUTE)),
                                send(Command.get("volume").within(Duration.ZERO)),
                                send(Command.get("volume").within(Duration.ofDays(400_000_000_000L))))
                        .map(this::outcome))
                .containsOnly(Outcome.INVALID);
        assertThat(Stream.of(set("nope", 1), set("hue", 1)).map(this::outcome)).containsOnly(Outcome.UNSUPPORTED);
        assertThat(device.lines()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"NO,REFUSED", "WHAT,UNSUPPORTED", "WHO,DENIED", "BUSY,REFUSED", "~,UNCONFIRMED"})
    void eachAnswerHasItsOutcome(String reply, Outcome expected) {
        addOn();
        device.override = request -> request.equals("volume=5") ? reply : null;

        assertThat(outcome(set("volume", 5))).isEqualTo(expected);
        assertThat(value("volume")).isNotEqualTo("5");
    }

    @Test
    void aSetWhoseReplyIsLostIsReadAndNotRepeated() {
        addOn();
        device.losesReplyTo = once("volume=5");

        assertThat(outcome(set("volume", 5))).isEqualTo(Outcome.DONE);
        assertThat(device.changes()).containsExactly("volume=5");
    }

    @Test
    void aSetThatWasLostOnTheWayIsSentAgain() {
        addOn();
        Predicate<String> first = once("volume=5");
        device.override = request -> first.test(request) ? "" : null;

        assertThat(outcome(set("volume", 5))).isEqualTo(Outcome.DONE);
        assertThat(device.values).containsEntry("volume", "5");
    }

    @Test
    void anAcknowledgedSetThatCannotBeReadIsDoneAndSaysSo() {
        addOn();
        device.override = request -> request.equals("volume?") ? "WHAT" : null;
        CommandResult result = result(set("volume", 5));

        assertThat(result.outcome()).isEqualTo(Outcome.DONE);
        assertThat(result.message()).contains("could not be read back");
        assertThat(value("volume")).isEqualTo("5");
    }

    @Test
    void aStepOrResetWhoseReplyIsLostIsNeverRepeated() {
        addOn();
        device.losesReplyTo = request -> !request.endsWith("?");

        assertThat(result(steps(3)).message()).contains("0 of 3 steps");
        assertThat(outcome(send(Command.of("reset", Action.EXECUTE).confirmed())))
                .isEqualTo(Outcome.UNCONFIRMED);
        assertThat(outcome(hub.sendRaw("hall", "hue=9", ""))).isEqualTo(Outcome.UNCONFIRMED);
        clock.advance(MINUTE);
        assertThat(device.changes()).containsExactly("volume+", "reset!", "hue=9");
    }

    @Test
    void stepsAreCountedHoweverLongTheyTake() {
        addOn();

        assertThat(result(steps(1000)).value()).isEqualTo(Value.of(1010));
    }

    @Test
    void longWorkOutlastsSeveralMomentsOfBeingBusy() {
        addOn();
        device.override = request -> request.endsWith("+") && clock.now() % (7 * SECOND) < 300 ? "BUSY" : null;

        assertThat(result(steps(400)).value()).isEqualTo(Value.of(410));
        assertThat(result(set("level", 200)).value()).isEqualTo(Value.of(200));
    }

    @Test
    void aNewerTargetTakesOverAWalk() {
        addOn();
        Submission first = set("level", 500);
        clock.advance(SECOND);

        assertThat(result(set("level", 20)).value()).isEqualTo(Value.of(20));
        assertThat(outcome(first)).isEqualTo(Outcome.SUPERSEDED);
    }

    @Test
    void aDeadlineThatPassesInFlightIsUnconfirmed() {
        addOn();
        device.latency = 2 * SECOND;

        assertThat(outcome(send(Command.set("volume", 5).within(Duration.ofSeconds(1)))))
                .isEqualTo(Outcome.UNCONFIRMED);
    }

    @Test
    void anExpiredCommandIsNeverSentLater() {
        addOn();
        network.unplug();
        long sent = clock.now();
        CommandResult result = result(set("volume", 5));
        assertThat(clock.now() - sent).isEqualTo(30 * SECOND);
        network.unplugged = false;
        clock.advance(MINUTE);

        assertThat(result.outcome()).isEqualTo(Outcome.EXPIRED);
        assertThat(result.message()).contains("connection refused");
        assertThat(device.changes()).isEmpty();
    }

    @Test
    void commandsOutliveAShortOutageInOrder() {
        addOn();
        network.unplug();
        List<Submission> commands = List.of(set("volume", 5), steps(1), set("input", "b"));
        clock.advance(20 * SECOND);
        network.unplugged = false;

        assertThat(commands.stream().map(this::outcome)).containsOnly(Outcome.DONE);
        assertThat(device.changes()).containsExactly("volume=5", "volume+", "input=b");
    }

    @Test
    void aFullQueueSaysSo() {
        addOn();
        network.unplug();
        List<Submission> commands =
                IntStream.range(0, 1001).mapToObj(i -> steps(1)).toList();
        clock.advance(0);

        assertThat(commands.stream().filter(Rig::hasEnded)).containsExactly(commands.get(1000));
        assertThat(result(commands.get(1000)).message()).contains("1000 commands already wait");
    }

    @Test
    void removalEndsWhatWaitsAndLetsAChangeFinish() {
        addOn();
        Submission inFlight = send(Command.of("reset", Action.EXECUTE).confirmed());
        Submission waiting = set("volume", 5);
        clock.advance(5);
        hub.remove("hall");

        assertThat(List.of(outcome(inFlight), outcome(waiting))).containsExactly(Outcome.DONE, Outcome.EXPIRED);
        clock.advance(0);
        assertThat(network.open).isEmpty();
        assertThat(network.listeners).isEmpty();
    }

    @Test
    void shutdownEndsEveryCommandAndThread() {
        addCold();
        result(set("power", "on"));
        Submission waiting = set("input", "b");
        hub.close();

        assertThat(List.of(result(waiting).message(), result(set("volume", 1)).message()))
                .containsOnly("the hub is stopping");
        assertThat(network.open).isEmpty();
        assertThat(clock.live).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12})
    void underRandomFaultsEachCommandEndsOnceAndNoStepRunsTwice(long seed) {
        Random random = new Random(seed);
        addOn();
        device.losesReplyTo = request -> random.nextInt(20) == 0;
        device.override =
                request -> random.nextInt(20) == 0 ? List.of("", "BUSY").get(random.nextInt(2)) : null;
        List<Submission> all = new ArrayList<>();
        List<Submission> steps = new ArrayList<>();
        for (int i = 0; i < 400; i++) {
            Duration timeout = Duration.ofMillis(1 + random.nextInt(20_000));
            switch (random.nextInt(12)) {
                case 0 -> network.unplug();
                case 1, 2, 3 -> network.unplugged = false;
                case 4 -> {
                    installed.close();
                    clock.advance(random.nextInt(500));
                    installed = install(new ToyDriver(), "1.0." + i);
                }
                case 5, 6 ->
                    all.add(send(Command.set("input", random.nextBoolean() ? "a" : "b")
                            .within(timeout)));
                case 7 -> all.add(send(Command.get("hue")));
                default -> steps.add(send(Command.of("volume", Action.INCREMENT).within(timeout)));
            }
            clock.advance(random.nextInt(random.nextBoolean() ? 60 : 3000));
        }
        all.addAll(steps);
        all.forEach(this::result);
        network.unplugged = false;
        device.losesReplyTo = request -> false;
        device.override = request -> null;
        clock.advance(11 * MINUTE);

        long done = steps.stream().filter(step -> outcome(step) == Outcome.DONE).count();
        long unsure = steps.stream()
                .filter(step -> outcome(step) == Outcome.UNCONFIRMED)
                .count();
        assertThat(done).isPositive();
        assertThat(Long.parseLong(device.values.get("volume")) - 10).isBetween(done, done + unsure);
        assertThat(events.stream()
                        .filter(HubEvent.CommandEnded.class::isInstance)
                        .map(event -> event.data().get("id")))
                .containsExactlyInAnyOrderElementsOf(
                        all.stream().map(Submission::id).toList());
        assertThat(List.of(network.mostOpen, network.mostInFlight)).containsOnly(1);
        assertThat(hall().status()).isEqualTo(Status.ONLINE);
        assertThat(value("input")).isEqualTo(device.values.get("input"));
    }
}
