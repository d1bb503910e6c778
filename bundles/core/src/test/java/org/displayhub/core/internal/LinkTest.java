package org.displayhub.core.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.displayhub.api.Action;
import org.displayhub.api.Command;
import org.displayhub.api.DisplayConfig;
import org.displayhub.api.Outcome;
import org.displayhub.api.Status;
import org.displayhub.api.Submission;
import org.displayhub.api.Value;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LinkTest extends Rig {
    private ToyDevice neighbour() {
        ToyDevice second = device("2");
        second.panelPower(true);
        add(DisplayConfig.of("next", "toy", "tcp://192.0.2.1:1000").withOption("unit", 2));
        second.log.clear();
        return second;
    }

    @Test
    void displaysAtOneAddressShareAConnectionTakeTurnsAndKeepTheGap() {
        addOn();
        ToyDevice second = neighbour();
        hub.sendToGroup("all", Command.of("volume", Action.INCREMENT).withValue(20))
                .forEach(this::result);

        List<Long> times = Stream.concat(device.log.stream(), second.log.stream())
                .map(ToyDevice.Line::at)
                .sorted()
                .toList();
        assertThat(IntStream.range(1, times.size()).mapToObj(i -> times.get(i) - times.get(i - 1)))
                .allMatch(gap -> gap >= device.latency + 40);
        assertThat(second.times("volume+").get(0))
                .isLessThan(device.times("volume+").get(2));
        assertThat(network.attempts).hasSize(1);
    }

    @Test
    void aDriverSeesWhoElseIsOnTheLink() {
        addOn();
        neighbour();
        add(DisplayConfig.of("far", "toy", "192.0.2.2"));
        assertThat(result(hub.sendRaw("hall", "neighbours", "")).value()).hasToString("[next]");

        hub.remove("next");
        assertThat(result(hub.sendRaw("hall", "neighbours", "")).value()).hasToString("[]");
    }

    @Test
    void aSilentNeighbourDelaysNoCommandForLong() {
        driver.timing = driver.timing.withDrain(Duration.ofMillis(200));
        addOn();
        neighbour().silent = true;
        clock.advance(MINUTE);
        hub.send("next", Command.set("volume", 1).within(Duration.ofMinutes(10)));

        for (int i = 0; i < 100; i++) {
            long sent = clock.now();
            assertThat(outcome(set("volume", i))).isEqualTo(Outcome.DONE);
            assertThat(clock.now() - sent).isLessThan(SECOND);
            clock.advance(777);
        }
        assertThat(hub.list())
                .extracting(display -> display.status().state())
                .containsExactly(Status.State.ONLINE, Status.State.OFFLINE);
    }

    @Test
    void aNeighbourThatHasJustDiedDelaysNoCommandForLong() {
        driver.timing = driver.timing.withDrain(Duration.ofMillis(200));
        addOn();
        ToyDevice second = neighbour();
        second.silent = true;
        clock.runUntil(() -> !second.log.isEmpty(), MINUTE);
        long sent = clock.now();

        assertThat(outcome(set("volume", 1))).isEqualTo(Outcome.DONE);
        assertThat(clock.now() - sent).isLessThan(SECOND);
        clock.advance(MINUTE);
        assertThat(hub.find("next").orElseThrow().status().state()).isEqualTo(Status.State.OFFLINE);
    }

    @Test
    void aCommandGoesBeforePollsThatAreDue() {
        addOn();
        clock.runUntil(() -> !device.log.isEmpty(), MINUTE);
        result(steps(1));

        assertThat(device.lines()).startsWith("power?", "volume+");
    }

    @Test
    void anUnusedConnectionCloses() {
        add(HALL.withOption("idleMs", 2000));
        assertThat(network.open).hasSize(1);
        clock.advance(2 * SECOND);

        assertThat(network.open).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1000})
    void aLateReplyIsNotTakenForTheNext(int drainMs) {
        driver.timing = driver.timing.withDrain(Duration.ofMillis(drainMs));
        addOn();
        device.latency = 5500;
        Submission late = send(Command.get("hue"));
        clock.advance(100);
        device.latency = 900;

        assertThat(result(late).value()).isEqualTo(Value.of(3));
        assertThat(value("power")).isEqualTo("on");
    }

    @Test
    void aQueryOnAConnectionThatDiedUnseenIsRepeatedOnANewOne() {
        addOn();
        clock.advance(SECOND);
        network.open.get(0).dead = true;

        assertThat(result(send(Command.get("hue"))).value()).isEqualTo(Value.of(3));
        assertThat(device.lines()).startsWith("hue?");
    }

    @Test
    void aDeviceThatHangsUpAfterEachReplyLosesNoStep() {
        network.closesAfterReply = true;
        addOn();

        assertThat(result(steps(5)).value()).isEqualTo(Value.of(15));
    }

    @Test
    void inputThatCameUnaskedIsNoReply() {
        addOn();
        network.open.get(0).say("99\r9");

        assertThat(result(send(Command.get("hue"))).value()).isEqualTo(Value.of(3));
    }

    @Test
    void anEndlessStreamIsCutOff() {
        addOn();
        ToyNetwork.Line line = network.open.get(0);
        for (int i = 0; i < 65; i++) {
            line.say("x".repeat(1024));
            clock.advance(0);
        }

        assertThat(network.open).isEmpty();
        assertThat(outcome(set("volume", 1))).isEqualTo(Outcome.DONE);
    }

    @Test
    void aTraceMasksTheSecretEvenInAnEcho() {
        network.greeting = "HELLO\r";
        add(HALL.withPassword("secret"));
        List<String> lines = new ArrayList<>();
        hub.trace("hall", traffic -> lines.add(traffic.direction() + " " + traffic.text()));
        device.override = request -> request.equals("echo?") ? "secret#1 echo?" : "\u0006";
        result(hub.sendRaw("hall", "echo?", ""));
        result(hub.sendRaw("hall", "ack?", ""));
        clock.advance(0);

        assertThat(lines)
                .containsExactly(
                        "SENT <digest>1 echo?<CR>",
                        "RECEIVED <digest>1 echo?<CR>",
                        "SENT <digest>1 ack?<CR>",
                        "RECEIVED 06 0D");
    }
}
