package org.displayhub.driver.lg.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.displayhub.api.Action;
import org.displayhub.api.Command;
import org.displayhub.api.CommandResult;
import org.displayhub.api.Display;
import org.displayhub.api.DisplayConfig;
import org.displayhub.api.Status;
import org.displayhub.api.Submission;
import org.displayhub.api.Subscription;
import org.displayhub.api.Value;
import org.displayhub.simulator.Simulator;
import org.displayhub.simulator.lg.LgChain;
import org.displayhub.simulator.lg.LgSet;
import org.displayhub.simulator.lg.Model;
import org.displayhub.simulator.lg.Power;
import org.displayhub.testkit.HubBench;
import org.junit.jupiter.api.AfterEach;

/** A real hub and a simulated chain, at first of one signage set that is on. Set n is the display "s" + n. */
abstract class Bench extends HubBench {
    static final LgDriver DRIVER = new LgDriver();

    final Simulator simulator = new Simulator();
    final Subscription installed = hub.install(DRIVER, "1.0.0");
    LgChain chain;
    LgSet set;
    String address;
    String model;

    /** After the first round there are no polls, so that any later request has another cause. */
    private final Map<String, Value> options =
            new HashMap<>(Map.of("pollMs", Value.of(600_000), "gapMs", Value.of(2), "timeoutMs", Value.of(2000)));

    Bench() {
        use(Model.SIGNAGE, 1);
    }

    /** Violations include a malformed request, {@code dd ff} and {@code mc ff}. */
    @AfterEach
    void theDriverKeptTheRules() {
        try (simulator;
                hub) {
            assertThat(chain.violations()).isEmpty();
        }
    }

    final void use(Model kind, int count) {
        chain = LgChain.start(simulator, kind, count).power(Power.ON);
        set = chain.set(1);
        address = chain.address();
        model = kind == Model.TV ? "tv" : "";
    }

    void option(String name, Object value) {
        options.put(name, Value.of(value));
    }

    void pollFast() {
        option("pollMs", 200);
    }

    void timeOutSoon() {
        option("timeoutMs", 800);
    }

    void add(int... ids) {
        for (int id : ids) {
            displays()
                    .put(new DisplayConfig("s" + id, "", "lg", address, model, null, List.of(), options)
                            .withOption("setId", id));
        }
    }

    /** Adds sets that are on, and waits until they have been identified and polled. */
    void addSettled(int... ids) {
        add(ids);
        for (int id : ids) {
            eventually(() -> assertThat(display(id).state()).containsKeys("power", "input", "audio-mute", "volume"));
        }
    }

    Display display(int id) {
        return displays().find("s" + id).orElseThrow();
    }

    Object state(int id, String channel) {
        return display(id).value(channel).map(Value::plain).orElse(null);
    }

    Submission submit(int id, Command command) {
        return displays().send("s" + id, command);
    }

    CommandResult run(int id, Command command) {
        return submit(id, command).await();
    }

    CommandResult raw(int id, String request) {
        return displays().sendRaw("s" + id, request, "").await();
    }

    Object get(int id, String channel) {
        return done(run(id, Command.get(channel))).value().plain();
    }

    CommandResult set(int id, String channel, Object value) {
        return done(run(id, Command.set(channel, value)));
    }

    static Command key(String name) {
        return Command.of("key", Action.EXECUTE).withValue(name);
    }

    static long heard(LgSet set, String beginning) {
        return set.commands().stream()
                .filter(command -> command.startsWith(beginning))
                .count();
    }

    /** Waits until the hub has asked a set for power a few more times. */
    static void awaitPolls(LgSet set, int count) {
        long before = heard(set, "ka ff");
        eventually(() -> assertThat(heard(set, "ka ff")).isGreaterThanOrEqualTo(before + count));
    }

    void awaitState(int id, String channel, Object value) {
        eventually(() -> assertThat(state(id, channel)).isEqualTo(value));
    }

    String awaitStatus(int id, Status.State state) {
        eventually(() -> assertThat(display(id).status().state()).isEqualTo(state));
        return display(id).status().message();
    }
}
