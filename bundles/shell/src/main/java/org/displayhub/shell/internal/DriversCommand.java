package org.displayhub.shell.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.karaf.shell.api.action.Argument;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Completion;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.apache.karaf.shell.api.console.Candidate;
import org.apache.karaf.shell.support.CommandException;
import org.displayhub.api.Displays;
import org.displayhub.api.DriverStatus;
import org.displayhub.api.Setting;
import org.displayhub.api.Texts;
import org.jspecify.annotations.Nullable;

/** {@code display:drivers}. */
@Service
@Command(
        scope = ShellCommand.SCOPE,
        name = "drivers",
        description = "Lists the installed drivers, or one driver's models and options.")
public final class DriversCommand extends ShellCommand {
    @Argument(name = "driver", description = "The driver to describe", multiValued = true)
    @Completion(WordCompleter.class)
    @Nullable
    List<Object> line;

    /** Returns the version of a driver that serves, or else its highest. */
    static Optional<DriverStatus> find(Displays displays, String id) {
        return displays.drivers().stream()
                .filter(driver -> driver.id().equals(id))
                .min(Comparator.comparing(driver -> !driver.active()));
    }

    @Override
    void run(Words words) throws CommandException {
        if (words.hasMore()) {
            String id = words.last("driver");
            describe(find(displays, id)
                    .orElseThrow(() -> failure("there is no driver " + Texts.quote(id) + "; see display:drivers")));
        } else if (displays.drivers().isEmpty()) {
            say("No driver is installed.");
        } else {
            list();
        }
    }

    private void list() {
        Table table =
                new Table("Driver", "Label", "Version", "State", "Models", "Options").optional("Label", "Options");
        for (DriverStatus driver : displays.drivers()) {
            table.add(
                    driver.id(),
                    driver.label(),
                    driver.version(),
                    state(driver),
                    models(driver),
                    Wording.join(driver.options(), Setting::id, ", "));
        }
        table.print(screen());
        displays.drivers().stream()
                .flatMap(driver -> driver.problems().stream())
                .distinct()
                .forEach(this::problem);
    }

    private void problem(String text) {
        say("Bad model file: " + text);
    }

    private void describe(DriverStatus driver) {
        say(driver.id() + " " + driver.version() + " (" + driver.label() + "), " + state(driver));
        say("Addresses: " + Wording.join(driver.schemes(), scheme -> scheme + "://", ", "));
        say("Models: " + models(driver));
        driver.problems().forEach(this::problem);
        say("");
        Table table = new Table("Option", "Values", "Default", "Meaning");
        for (Setting option : driver.options()) {
            table.add(
                    option.id(),
                    Wording.type(option.type()),
                    Wording.value(option.type(), option.defaultValue()),
                    option.description());
        }
        table.print(screen());
    }

    private static String state(DriverStatus driver) {
        return driver.active() ? "active" : "inactive: " + driver.message();
    }

    private static String models(DriverStatus driver) {
        List<String> models = driver.models();
        return models.isEmpty()
                ? "detected"
                : Wording.join(models, model -> model.equals(models.get(0)) ? model + " (default)" : model, ", ");
    }

    @Override
    Stream<Candidate> suggest(List<String> before) {
        return before.isEmpty() ? Suggestions.drivers(displays) : Stream.empty();
    }
}
