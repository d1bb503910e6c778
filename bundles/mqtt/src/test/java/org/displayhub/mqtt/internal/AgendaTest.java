package org.displayhub.mqtt.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AgendaTest {
    private final Agenda agenda = new Agenda();

    @Test
    void coalescesChangesAndPutsThemAheadOfTheBacklog() throws InterruptedException {
        agenda.backlog(
                IntStream.range(0, 10_000).mapToObj(i -> Key.display("d" + i)).toList());
        IntStream.range(0, 10_000).forEach(i -> agenda.changed(Key.display("hall")));

        assertThat(agenda.take().keys())
                .startsWith(Key.display("hall"), Key.display("d0"))
                .hasSize(101);
        assertThat(agenda.take().keys()).doesNotContain(Key.display("hall"));
    }

    @Test
    void keepsTheNewestResultsThroughAnOutage() {
        IntStream.range(0, Agenda.MAX_RESULTS + 5).forEach(i -> agenda.add(new Agenda.Result("t", "" + i)));
        agenda.giveBack(agenda.takeResults());
        agenda.reset();

        assertThat(agenda.takeResults()).extracting(Agenda.Result::payload).startsWith("5", "6");
    }
}
