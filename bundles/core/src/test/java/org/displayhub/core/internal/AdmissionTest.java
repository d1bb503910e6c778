package org.displayhub.core.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import org.displayhub.api.Command;
import org.displayhub.api.DisplayConfig;
import org.displayhub.api.HubEvent;
import org.displayhub.api.Outcome;
import org.displayhub.api.Submission;
import org.junit.jupiter.api.Test;

/** The totals of what may wait. The flooded displays have no driver, so their commands wait out the deadline. */
class AdmissionTest extends Rig {
    private static final Command READ = Command.get("power");

    @Test
    void aFullHubRefusesTheFloodAndServesTheOthers() {
        addOn();
        addWithoutDriver(100);

        for (int round = 0; round < 2; round++) {
            List<Submission> flood = IntStream.range(0, 20_301)
                    .mapToObj(i -> hub.send("d" + i % 100, READ))
                    .toList();

            assertThat(flood.stream().filter(Rig::hasEnded)).containsExactly(flood.get(20_300));
            assertThat(outcome(flood.get(20_300))).isEqualTo(Outcome.EXPIRED);
            assertThat(result(flood.get(20_300)).message()).contains("the hub is full");
            assertThat(List.of(steps(1), steps(1), steps(1), steps(1)))
                    .map(this::outcome)
                    .containsExactly(Outcome.DONE, Outcome.DONE, Outcome.DONE, Outcome.EXPIRED);
            clock.advance(MINUTE);
        }
    }

    @Test
    void aLongValueTakesMorePlaces() {
        addWithoutDriver(1);
        Command longest = Command.set("caption", "x".repeat(Command.MAX_VALUE_LENGTH));

        assertThat(IntStream.range(0, 200).mapToObj(i -> hub.send("d0", longest)))
                .filteredOn(submission -> !hasEnded(submission))
                .hasSize(20_003 / 129);
    }

    @Test
    void whatIsTooLongIsInvalidAndNotKept() {
        addOn();
        String huge = "x".repeat(1_000_000);

        assertThat(List.of(set("volume", huge), set(huge, 1)))
                .map(this::outcome)
                .containsOnly(Outcome.INVALID);
        clock.advance(0);
        assertThat(events)
                .filteredOn(HubEvent.CommandEnded.class::isInstance)
                .hasSize(2)
                .allMatch(event -> event.toString().length() < 2000);
    }

    @Test
    void aFloodOfOneGroupLeavesRoomForAnother() {
        add(HALL.withGroups("north"));
        addWithoutDriver(1);
        hub.putAll(IntStream.range(1, 1000)
                .mapToObj(i -> DisplayConfig.of("d" + i, HALL.driver(), "192.0.2.3:" + i)
                        .withGroups("flooded"))
                .toList());
        clock.advance(0);
        for (int round = 0; round < 50; round++) {
            // It ends at once for all but the one without a driver.
            hub.sendToGroup("flooded", Command.set("power", "sideways"));
            clock.advance(0);
        }

        assertThatThrownBy(() -> hub.sendToGroup("flooded", READ)).hasMessageContaining("at most 50000 displays");
        assertThat(outcome(hub.sendToGroup("north", READ).get(0))).isEqualTo(Outcome.DONE);
        clock.advance(MINUTE);
        assertThat(hub.sendToGroup("flooded", READ)).hasSize(1000);
    }

    @Test
    void listenersHaveHeardEveryOutcomeOnceTheHubIsClosed() {
        addWithoutDriver(10);
        hub.sendToGroup("flooded", READ);
        hub.close();

        assertThat(events).filteredOn(HubEvent.CommandEnded.class::isInstance).hasSize(10);
        assertThat(hub.problem()).contains("the hub is stopping");
    }

    private void addWithoutDriver(int count) {
        hub.putAll(IntStream.range(0, count)
                .mapToObj(i -> DisplayConfig.of("d" + i, "absent", "192.0.2.2:" + (i + 1))
                        .withGroups("flooded"))
                .toList());
    }
}
