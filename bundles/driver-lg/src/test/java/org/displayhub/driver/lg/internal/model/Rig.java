package org.displayhub.driver.lg.internal.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import org.displayhub.api.Action;
import org.displayhub.api.Command;
import org.displayhub.api.CommandResult;
import org.displayhub.api.DisplayConfig;
import org.displayhub.api.Outcome;
import org.displayhub.api.driver.DisplayDriver;
import org.displayhub.driver.lg.internal.LgDriver;
import org.displayhub.simulator.Simulator;
import org.displayhub.simulator.lg.LgChain;
import org.displayhub.simulator.lg.LgSet;
import org.displayhub.simulator.lg.Power;
import org.displayhub.testkit.TestHub;

/** A real hub, and one simulated set that is on. The display is added at the first command, and only power is polled. */
final class Rig implements AutoCloseable {
    private static final String ID = "lobby";

    private final Simulator simulator = new Simulator();
    private final TestHub hub;
    final LgChain chain;
    final LgSet set;
    private DisplayConfig config;

    Rig(String model) {
        this(model, 1, List.of());
    }

    Rig(String model, int setId, List<Path> modelFiles) {
        DisplayDriver driver = new LgDriver().withModels(modelFiles);
        hub = new TestHub(driver);
        chain = LgChain.start(
                simulator,
                model.equals("tv") ? org.displayhub.simulator.lg.Model.TV : org.displayhub.simulator.lg.Model.SIGNAGE,
                setId);
        set = chain.set(setId).power(Power.ON);
        config = DisplayConfig.of(ID, "lg", chain.address())
                .withModel(model)
                .withOption("setId", setId)
                .withOption("gapMs", 0)
                .withOption("pollMs", 600_000)
                .withOption(
                        "poll",
                        LgModels.load(modelFiles).get(model).channels().stream()
                                .filter(channel -> !channel.pollEvery().isZero()
                                        && !channel.id().equals("power"))
                                .map(channel -> channel.id() + "=off")
                                .collect(Collectors.joining(",")));
    }

    Rig option(String name, Object value) {
        config = config.withOption(name, value);
        return this;
    }

    /** Sends a command such as {@code set volume 30}, confirmed. */
    CommandResult send(String words) {
        return send(command(words).confirmed());
    }

    CommandResult send(Command command) {
        if (hub.displays().find(ID).isEmpty()) {
            hub.displays().put(config);
        }
        return hub.displays().send(ID, command).await();
    }

    /** Sends a command that must succeed, and returns its value as text. */
    String done(String words) {
        CommandResult result = send(words);
        assertThat(result.outcome()).as("%s: %s", words, result.message()).isEqualTo(Outcome.DONE);
        return Objects.toString(result.value(), "");
    }

    /** Returns the requests that do not end in {@code ff}. */
    List<String> changes() {
        return changes(chain.commands());
    }

    static List<String> changes(List<String> requests) {
        return requests.stream().filter(request -> !request.endsWith(" ff")).toList();
    }

    static Command command(String words) {
        String[] parts = words.split(" ", 3);
        Command command = Command.of(parts[1], Action.valueOf(parts[0].toUpperCase(Locale.ROOT)));
        return parts.length > 2 ? command.withValue(parts[2]) : command;
    }

    @Override
    public void close() {
        hub.close();
        simulator.close();
    }
}
