package org.displayhub.shell.internal;

import java.io.IOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.karaf.shell.api.action.Completion;
import org.apache.karaf.shell.api.action.Option;
import org.apache.karaf.shell.api.console.Candidate;
import org.apache.karaf.shell.support.CommandException;
import org.displayhub.api.Display;
import org.displayhub.api.DisplayConfig;
import org.displayhub.api.Displays;
import org.displayhub.api.DriverStatus;
import org.displayhub.api.Status;
import org.displayhub.api.Texts;
import org.displayhub.api.Value;
import org.jline.reader.EndOfFileException;
import org.jline.reader.UserInterruptException;
import org.jspecify.annotations.Nullable;

/** What add, edit and approve share: the options for a display's fields, and a first look at the device. */
abstract class SavingCommand extends ShellCommand {
    private static final Duration FIRST_LOOK = Duration.ofSeconds(6);
    private static final Duration TIME_TO_IDENTIFY = Duration.ofSeconds(1);
    private static final Duration GLANCE = Duration.ofMillis(50);

    @Option(name = "--label", description = "A name for people")
    @Nullable
    String label;

    @Option(name = "--model", description = "One of the driver's models; see display:drivers")
    @Completion(WordCompleter.class)
    @Nullable
    String model;

    @Option(name = "--ask-password", description = "Ask for the device's password, masked")
    boolean askPassword;

    @Option(name = "--password", description = "The device's password, for scripts; \"\" for none", censor = true)
    @Nullable
    String password;

    @Option(
            name = "--groups",
            aliases = "--group",
            description = "All its groups, with commas between; \"\" for none",
            multiValued = true)
    @Completion(WordCompleter.class)
    @Nullable
    List<String> groups;

    @Option(
            name = "--option",
            description = "name=value, or name= for the default; see display:drivers",
            multiValued = true)
    @Completion(WordCompleter.class)
    @Nullable
    List<String> options;

    @Option(name = "--no-wait", description = "Save without waiting to hear from the device")
    boolean noWait;

    /** Returns the driver that a line with these words is about, for completion. */
    abstract Optional<String> driverOf(List<String> before);

    /** Returns a display with the fields that the options give, and its own for the rest. */
    final DisplayConfig changed(DisplayConfig base, String driver, String address) throws CommandException {
        return new DisplayConfig(
                base.id(),
                Objects.requireNonNullElse(label, base.label()),
                driver,
                address,
                Objects.requireNonNullElse(model, base.model()),
                password,
                groups == null ? base.groups() : split(groups),
                withOptions(base.options()));
    }

    private static List<String> split(List<String> lists) {
        return lists.stream()
                .flatMap(list -> Stream.of(list.split(",")))
                .map(String::strip)
                .filter(name -> !name.isEmpty())
                .toList();
    }

    private Map<String, Value> withOptions(Map<String, Value> base) throws CommandException {
        Map<String, Value> changed = new HashMap<>(base);
        for (String option : Objects.requireNonNullElse(options, List.<String>of())) {
            String[] sides = option.split("=", 2);
            if (sides.length < 2) {
                throw failure("--option: " + Texts.quote(option) + " is not name=value");
            } else if (!sides[1].isEmpty()) {
                changed.put(sides[0], new Value.Text(sides[1]));
            } else if (changed.remove(sides[0]) == null) {
                remark("The option " + Texts.quote(sides[0]) + " was not set.");
            }
        }
        return changed;
    }

    final void askForPassword(String id) throws CommandException {
        if (!askPassword) {
            return;
        } else if (password != null) {
            throw failure("give --ask-password or --password, not both");
        }
        try {
            password = session.readLine("Password for " + Texts.printable(id) + ": ", '*');
        } catch (UserInterruptException | EndOfFileException | IOException e) {
            throw failure("no password was entered, and nothing was saved");
        } catch (UnsupportedOperationException e) {
            throw failure("--ask-password needs a terminal; in a script, use --password");
        }
    }

    /** Tells what became of a display that was just saved. Trouble is no failure: the hub keeps trying. */
    final void tellWhatWasFound(String id) throws CommandException, InterruptedException {
        if (noWait) {
            return;
        }
        await(id, FIRST_LOOK, display -> display.status().state() != Status.State.UNKNOWN);
        await(
                id,
                TIME_TO_IDENTIFY,
                display -> display.status().state() != Status.State.ONLINE
                        || !product(display).isEmpty());
        Display display = display(id);
        String product = product(display);
        say("Status: " + Wording.conditionAndCause(display) + "."
                + (product.isEmpty() ? "" : " Device: " + product + "."));
        advice(display).ifPresent(this::say);
    }

    private void await(String id, Duration limit, Predicate<Display> known)
            throws CommandException, InterruptedException {
        for (long glances = limit.dividedBy(GLANCE); glances > 0 && !known.test(display(id)); glances--) {
            Thread.sleep(GLANCE.toMillis());
        }
    }

    private static String product(Display display) {
        return Stream.of("vendor", "modelId")
                .map(display.properties()::get)
                .filter(Objects::nonNull)
                .collect(Collectors.joining(" "));
    }

    private static Optional<String> advice(Display display) {
        String edit = "display:edit " + display.id();
        return switch (display.status().detail()) {
            case COMMUNICATION_ERROR ->
                Optional.of("The hub keeps trying. If the address is wrong: " + edit + " --address ...");
            case CONFIGURATION_ERROR ->
                Optional.of("To correct it: " + edit
                        + (display.status().message().contains("password") ? " --ask-password" : " ..."));
            case HANDLER_MISSING_ERROR ->
                Optional.of("It starts once its driver is installed. For another of display:drivers: " + edit
                        + " --driver ...");
            case NONE ->
                display.status().state() == Status.State.ONLINE
                        ? Optional.empty()
                        : Optional.of("No answer yet. The hub keeps trying; see display:show " + display.id());
        };
    }

    @Override
    final Stream<Candidate> suggest(String option, List<String> before) {
        Optional<String> named = driverOf(before);
        Stream<DriverStatus> drivers = displays.drivers().stream()
                .filter(driver -> named.map(driver.id()::equals).orElse(true));
        return switch (option) {
            case "--driver" -> Suggestions.drivers(displays);
            case "--groups" ->
                Suggestions.groups(displays).filter(group -> !group.value().equals(Displays.ALL));
            case "--model" -> Suggestions.of(drivers.flatMap(driver -> driver.models().stream()));
            case "--option" ->
                drivers.flatMap(driver -> driver.options().stream())
                        .map(setting -> new Candidate(setting.id() + "=", false));
            default -> Stream.empty();
        };
    }
}
