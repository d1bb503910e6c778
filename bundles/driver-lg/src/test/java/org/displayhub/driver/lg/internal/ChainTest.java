package org.displayhub.driver.lg.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.displayhub.api.Command;
import org.displayhub.api.Outcome;
import org.displayhub.api.Status;
import org.displayhub.api.Submission;
import org.displayhub.simulator.lg.LgChain;
import org.displayhub.simulator.lg.LgSet;
import org.displayhub.simulator.lg.Model;
import org.displayhub.simulator.lg.Power;
import org.displayhub.simulator.lg.Quirk;
import org.displayhub.testpty.Pty;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class ChainTest extends Bench {
    private static final int[] NINE = IntStream.rangeClosed(1, 9).toArray();

    @Test
    @EnabledOnOs(OS.LINUX)
    void nineSetsOnOneSerialPortWithOneDead(@TempDir Path folder) throws IOException {
        try (Pty pty = new Pty(folder.resolve("ttyUSB0"))) {
            chain = new LgChain(simulator, Model.SIGNAGE, 9).power(Power.ON);
            chain.set(5).dead(true);
            chain.attach(pty.input(), pty.output());
            address = pty.address();
            add(NINE);

            List<Submission> sent = IntStream.of(NINE)
                    .filter(id -> id != 5)
                    .mapToObj(id -> submit(id, Command.set("volume", 40 + id)))
                    .toList();
            sent.forEach(submission -> done(submission.await()));
            assertThat(awaitStatus(5, Status.State.OFFLINE)).contains("Set ID 5");
            assertThat(chain.sets()).filteredOn(each -> each.id() != 5).allSatisfy(each -> {
                assertThat(each.value("kf")).isEqualTo(40 + each.id());
                assertThat(display(each.id()).status()).isEqualTo(Status.ONLINE);
            });
            assertThat(pty.baud()).isEqualTo(9600);
            hub.close();
        }
    }

    @Test
    void setsShareOneConnectionAndTakeTurns() {
        use(Model.SIGNAGE, 3);
        addSettled(1, 2, 3);
        chain.clearLog();
        List<Submission> flood =
                IntStream.range(0, 200).mapToObj(i -> submit(1, key("up"))).toList();
        set(3, "volume", 3);
        flood.forEach(submission -> done(submission.await()));
        assertThat(chain.commands().indexOf("kf 03 03"))
                .isLessThan(chain.commands().lastIndexOf("mc 01 40"));
        assertThat(chain.totalConnections()).isEqualTo(1);
    }

    /** The dead set's timeout is far beyond the command's deadline, so only a wait that is cut short passes. */
    @Test
    void aSetThatIsNotYetKnownToBeDeadHoldsNobodyUp() {
        use(Model.SIGNAGE, 2);
        addSettled(1);
        LgSet dead = chain.set(2).dead(true);
        option("timeoutMs", 600_000);
        add(2);
        eventually(() -> assertThat(dead.commands()).isNotEmpty());
        set(1, "volume", 8);
    }

    @Test
    void aSetThatHasJustDiedHoldsNobodyUp() {
        use(Model.SIGNAGE, 2);
        addSettled(1);
        option("timeoutMs", 600_000);
        pollFast();
        addSettled(2);
        LgSet dead = chain.set(2);
        simulator.run(() -> dead.dead(true).clearLog());
        eventually(() -> assertThat(dead.commands()).isNotEmpty());
        set(1, "volume", 8);
    }

    @Test
    void neighboursAreServedWhileADeadSetIsSwitchedOn() {
        use(Model.SIGNAGE, 2);
        LgSet dead = chain.set(2).dead(true);
        addSettled(1);
        add(2);
        Submission on = submit(2, Command.set("power", "on").within(Duration.ofSeconds(9)));
        eventually(() -> assertThat(dead.commands()).contains("ka 01"));
        set(1, "volume", 8);
        assertThat(ended(Outcome.UNCONFIRMED, on.await()).message()).contains("Set ID 2");
    }

    @Test
    void aChainStartsTogether() {
        use(Model.SIGNAGE, 4);
        chain.power(Power.STANDBY)
                .each(each -> each.enable(Quirk.HOLDS_POWER_REPLY).startUp(Duration.ofSeconds(3)));
        add(1, 2, 3, 4);
        List<Submission> on = displays().sendToGroup("all", Command.set("power", "on"));
        displays().sendToGroup("all", Command.set("volume", 21)).forEach(submission -> done(submission.await()));
        on.forEach(submission -> done(submission.await()));
        assertThat(chain.sets()).allMatch(each -> each.value("kf") == 21);
    }
}
