package org.displayhub.shell.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.karaf.shell.api.action.Argument;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Completion;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.apache.karaf.shell.api.console.Candidate;
import org.apache.karaf.shell.support.CommandException;
import org.displayhub.api.DisplayConfig;
import org.jspecify.annotations.Nullable;

/** {@code display:add}. */
@Service
@Command(
        scope = ShellCommand.SCOPE,
        name = "add",
        description = "Adds a display, and tells what it found there.",
        detailedDescription = "display:add hall pjlink 192.0.2.10\n"
                + "display:add hall pjlink 192.0.2.10 --label \"Main hall\" --groups floor-1 --ask-password")
public final class AddCommand extends SavingCommand {
    @Argument(
            name = "<id> <driver> <address>",
            description = "A new id of letters, digits, - and _; one of display:drivers; and a host, host:port or URL",
            required = true,
            multiValued = true)
    @Completion(WordCompleter.class)
    @Nullable
    List<Object> line;

    @Override
    void run(Words words) throws CommandException, InterruptedException {
        String id = words.next("id");
        DisplayConfig bare = DisplayConfig.of(id, words.next("driver"), words.last("address"));
        DisplayConfig config = changed(bare, bare.driver(), bare.address());
        if (displays.find(id).isPresent()) {
            throw taken(id); // before the user types a password
        }
        askForPassword(id);
        if (!displays.add(config.withPassword(password))) {
            throw taken(id);
        }
        say("Added " + id + ".");
        tellWhatWasFound(id);
    }

    private CommandException taken(String id) {
        return failure(id + " already exists; change it with display:edit, or choose another id");
    }

    @Override
    Optional<String> driverOf(List<String> before) {
        return before.stream().skip(1).findFirst();
    }

    @Override
    Stream<Candidate> suggest(List<String> before) {
        return before.size() == 1 ? Suggestions.drivers(displays) : Stream.empty();
    }
}
