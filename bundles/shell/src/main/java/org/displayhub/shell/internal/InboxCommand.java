package org.displayhub.shell.internal;

import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.karaf.shell.api.action.Argument;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Completion;
import org.apache.karaf.shell.api.action.Option;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.apache.karaf.shell.api.console.Candidate;
import org.displayhub.api.discovery.Inbox;
import org.displayhub.api.discovery.InboxEntry;
import org.jspecify.annotations.Nullable;

/** {@code display:inbox}. */
@Service
@Command(
        scope = ShellCommand.SCOPE,
        name = "inbox",
        description = "Lists the devices that were found and are not displays yet.")
public final class InboxCommand extends ShellCommand {
    @Argument(name = "[text]", description = "Shows only the entries whose row holds these words", multiValued = true)
    @Completion(WordCompleter.class)
    @Nullable
    List<Object> line;

    @Option(name = "--ignored", description = "List the ignored entries instead")
    boolean ignored;

    @Override
    void run(Words words) {
        Predicate<String> wanted = words.filter();
        Table table =
                new Table("Entry", "Device", "Driver", "Address", "Model", "Also", "Note").optional("Also", "Address");
        entries(this, ignored)
                .map(InboxCommand::row)
                .filter(row -> wanted.test(String.join(" ", row)))
                .forEach(table::add);
        if (table.isEmpty()) {
            say("No entries. Look for devices with display:scan.");
        } else {
            table.print(screen());
        }
    }

    static Inbox inbox(ShellCommand command) {
        return command.part(Inbox.class, ScanCommand.FEATURE);
    }

    static Stream<Candidate> ids(ShellCommand command, boolean ignored) {
        return entries(command, ignored).flatMap(entry -> Suggestions.of(entry.id(), device(entry)));
    }

    private static Stream<InboxEntry> entries(ShellCommand command, boolean ignored) {
        return inbox(command).list().stream().filter(entry -> entry.ignored() == ignored);
    }

    private static String[] row(InboxEntry entry) {
        InboxEntry.Offer offer = entry.proposed();
        String also =
                entry.alternatives().stream().map(InboxEntry.Offer::driver).collect(Collectors.joining(", "));
        return new String[] {
            entry.id(), device(entry), offer.driver(), offer.address(), offer.model(), also, note(entry)
        };
    }

    private static String device(InboxEntry entry) {
        return Stream.of("name", "vendor", "modelId")
                .map(entry.properties()::get)
                .filter(Objects::nonNull)
                .collect(Collectors.joining(" "));
    }

    private static String note(InboxEntry entry) {
        if (!entry.movedDisplay().isEmpty()) {
            return "claims to be " + entry.movedDisplay();
        }
        return entry.proposed().needsPassword() ? "needs a password" : "";
    }

    @Override
    Stream<Candidate> suggest(List<String> before) {
        return Stream.empty();
    }
}
