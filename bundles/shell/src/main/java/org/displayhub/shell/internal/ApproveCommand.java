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
import org.apache.karaf.shell.api.console.Candidate;
import org.apache.karaf.shell.support.CommandException;
import org.displayhub.api.DisplayConfig;
import org.displayhub.api.discovery.Inbox;
import org.jspecify.annotations.Nullable;

/** {@code display:approve}. */
@Service
@Command(
        scope = ShellCommand.SCOPE,
        name = "approve",
        description = "Makes a display of an entry of the inbox.",
        detailedDescription = "display:approve 192-0-2-10 hall --groups floor-1 --ask-password")
public final class ApproveCommand extends SavingCommand {
    @Argument(
            name = "<entry> [id]",
            description = "One of display:inbox, and the display's id. Naming a moved display sends its password there",
            required = true,
            multiValued = true)
    @Completion(WordCompleter.class)
    @Nullable
    List<Object> line;

    @Option(name = "--driver", description = "Another driver than the proposed one")
    @Completion(WordCompleter.class)
    String driver = "";

    @Option(name = "--address", description = "Another address than the proposed one")
    @Nullable
    String address;

    @Override
    void run(Words words) throws CommandException, InterruptedException {
        Inbox inbox = InboxCommand.inbox(this);
        String entry = words.next("entry");
        DisplayConfig proposed = inbox.propose(entry, words.hasMore() ? words.last("id") : "", driver);
        DisplayConfig config =
                changed(proposed, proposed.driver(), Objects.requireNonNullElse(address, proposed.address()));
        askForPassword(config.id());
        boolean added = inbox.approve(entry, config.withPassword(password));
        say((added ? "Added " : "Moved ") + config.id() + ": " + config.driver() + " at " + config.address() + ".");
        tellWhatWasFound(config.id());
    }

    @Override
    Optional<String> driverOf(List<String> before) {
        return driver.isEmpty()
                ? before.stream()
                        .findFirst()
                        .map(entry ->
                                InboxCommand.inbox(this).get(entry).proposed().driver())
                : Optional.of(driver);
    }

    @Override
    Stream<Candidate> suggest(List<String> before) {
        return before.isEmpty() ? InboxCommand.ids(this, false) : Stream.empty();
    }
}
