package org.displayhub.shell.internal;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.karaf.shell.api.action.Argument;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Completion;
import org.apache.karaf.shell.api.action.Option;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.apache.karaf.shell.support.CommandException;
import org.displayhub.api.DisplayConfig;
import org.jspecify.annotations.Nullable;

/** {@code display:edit}. */
@Service
@Command(
        scope = ShellCommand.SCOPE,
        name = "edit",
        description = "Changes the given fields of a stored display, and keeps the rest.",
        detailedDescription =
                "display:edit hall --ask-password\ndisplay:edit hall --address 192.0.2.11 --option pollMs=5000")
public final class EditCommand extends SavingCommand {
    @Argument(name = "<display>", description = "A display's id", required = true, multiValued = true)
    @Completion(WordCompleter.class)
    @Nullable
    List<Object> line;

    @Option(name = "--driver", description = "One of display:drivers")
    @Completion(WordCompleter.class)
    @Nullable
    String driver;

    @Option(name = "--address", description = "A host, host:port or URL")
    @Nullable
    String address;

    @Override
    void run(Words words) throws CommandException, InterruptedException {
        String id = display(words.last("display")).id();
        if (!askPassword
                && Stream.of(label, driver, address, model, password, groups, options)
                        .allMatch(Objects::isNull)) {
            throw failure("name what to change, such as --label or --address; see display:edit --help");
        }
        askForPassword(id);
        DisplayConfig old = display(id).config();
        displays.put(changed(
                old,
                Objects.requireNonNullElse(driver, old.driver()),
                Objects.requireNonNullElse(address, old.address())));
        say("Changed " + id + ".");
        tellWhatWasFound(id);
    }

    @Override
    Optional<String> driverOf(List<String> before) {
        return Optional.ofNullable(driver)
                .or(() -> before.stream()
                        .findFirst()
                        .flatMap(displays::find)
                        .map(display -> display.config().driver()));
    }
}
