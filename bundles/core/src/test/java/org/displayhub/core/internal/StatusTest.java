package org.displayhub.core.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.displayhub.api.Outcome;
import org.displayhub.api.Reading;
import org.displayhub.api.Status;
import org.junit.jupiter.api.Test;

class StatusTest extends Rig {
    @Test
    void anAbsentDisplayIsTriedLessAndLessAndRecoversByItself() {
        network.unplug();
        addOn();
        clock.advance(10 * MINUTE);
        assertThat(network.attempts).hasSizeBetween(20, 45);
        network.unplugged = false;
        clock.advance(31 * SECOND);

        assertThat(statuses()).containsExactly(Status.unreachable("connection refused"), Status.ONLINE);
        assertThat(value("input")).isEqualTo("a");
    }

    @Test
    void oneMissedPollIsNotAnOutage() {
        addOn();
        device.losesReplyTo = request -> device.times("power?").size() <= 2;
        clock.advance(MINUTE);

        assertThat(statuses()).containsExactly(Status.ONLINE);
    }

    @Test
    void anOutageKeepsValuesAndMarksThemStale() {
        addOn();
        network.unplug();
        clock.advance(15 * SECOND);

        assertThat(hall().status().detail()).isEqualTo(Status.Detail.COMMUNICATION_ERROR);
        assertThat(value("power")).isEqualTo("on");
        assertThat(hall().state().values()).allMatch(Reading::stale);
    }

    @Test
    void someSecondsAwayAfterAPowerChangeAreTolerated() {
        addCold();
        result(set("power", "on"));
        network.unplug();
        clock.advance(12 * SECOND);
        network.unplugged = false;
        clock.advance(MINUTE);

        assertThat(statuses()).containsExactly(Status.ONLINE);
    }

    @Test
    void aWrongPasswordIsTriedOnceAMinuteAndDeniesAllThatWait() {
        device.override = request -> "WHO";
        addOn();
        clock.advance(5 * MINUTE);
        assertThat(device.lines()).hasSize(5);

        assertThat(hall().status()).isEqualTo(Status.misconfigured("wrong password"));
        assertThat(Stream.of(set("power", "on"), steps(1), set("input", "b")).map(this::outcome))
                .containsOnly(Outcome.DENIED);
        assertThat(device.changes()).hasSize(1);
    }

    @Test
    void aMissingGreetingIsUnreachableAndNothingIsSent() {
        add(HALL.withPassword("secret"));

        assertThat(outcome(set("power", "on"))).isEqualTo(Outcome.EXPIRED);
        assertThat(hall().status().detail()).isEqualTo(Status.Detail.COMMUNICATION_ERROR);
        assertThat(device.lines()).isEmpty();
    }

    @Test
    void garbageKeepsTheDisplayOnline() {
        addOn();
        device.override = request -> "~";
        clock.advance(MINUTE);

        assertThat(statuses()).containsExactly(Status.ONLINE);
        assertThat(hall().state().get("power").stale()).isTrue();
    }
}
