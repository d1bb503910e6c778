package org.displayhub.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.awaitility.Awaitility;
import org.awaitility.core.ThrowingRunnable;
import org.displayhub.api.Address;
import org.displayhub.api.CommandResult;
import org.displayhub.api.Displays;
import org.displayhub.api.HubEvent;
import org.displayhub.api.Outcome;
import org.displayhub.api.driver.Finding;
import org.displayhub.api.spi.Probes;

/** A base for a driver's own tests: a real hub, and short words for what they ask of it. Close the hub after each. */
public abstract class HubBench {
    /** Far longer than anything takes, so that a busy machine fails no test. */
    static final Duration PATIENCE = Duration.ofSeconds(40);

    public final TestHub hub = new TestHub();

    public Displays displays() {
        return hub.displays();
    }

    /** Returns the values that a channel takes from now on, on any display. */
    public List<Object> watch(String channel) {
        List<Object> seen = new CopyOnWriteArrayList<>();
        displays().subscribe(event -> {
            if (event instanceof HubEvent.StateChanged change
                    && change.channel().equals(channel)) {
                seen.add(change.reading().value().plain());
            }
        });
        return seen;
    }

    /** Has an installed driver look at a TCP host and port, which must take the connection, and returns what it finds. */
    public List<Finding> recognise(String driver, String address, Duration timeout) {
        Address parsed = Address.parse(address, 0, Address.Line.of(9600));
        Probes.Result result = hub.probes().probe(driver, parsed, timeout).join();
        assertThat(result.end()).as("%s", result).isEqualTo(Probes.End.ASKED);
        return result.findings();
    }

    public static CommandResult done(CommandResult result) {
        return ended(Outcome.DONE, result);
    }

    /** Asserts an outcome, and hands the result on. */
    public static CommandResult ended(Outcome outcome, CommandResult result) {
        assertThat(result.outcome()).as("%s", result).isEqualTo(outcome);
        return result;
    }

    /** Repeats an assertion until it holds. */
    public static void eventually(ThrowingRunnable assertion) {
        // Other tests may run meanwhile, and their threads' exceptions are not this one's.
        Awaitility.await()
                .dontCatchUncaughtExceptions()
                .pollInSameThread()
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(25))
                .atMost(PATIENCE)
                .untilAsserted(assertion);
    }
}
