package org.displayhub.shell.internal;

import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.karaf.shell.api.action.Argument;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Completion;
import org.apache.karaf.shell.api.action.Option;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.apache.karaf.shell.api.console.Candidate;
import org.apache.karaf.shell.support.CommandException;
import org.displayhub.api.Channel;
import org.displayhub.api.Channels;
import org.displayhub.api.Display;
import org.displayhub.api.DisplayConfig;
import org.displayhub.api.Displays;
import org.displayhub.api.HubException;
import org.displayhub.api.Texts;
import org.displayhub.api.Value;
import org.jspecify.annotations.Nullable;

/** {@code display:list}. */
@Service
@Command(
        scope = ShellCommand.SCOPE,
        name = "list",
        description = "Lists the displays and how they are.",
        detailedDescription = "display:list unreachable\ndisplay:list --group floor-1")
public final class ListCommand extends ShellCommand {
    @Argument(name = "text", description = "Show only the rows that hold these words", multiValued = true)
    @Completion(WordCompleter.class)
    @Nullable
    List<Object> line;

    @Option(name = "--group", description = "Show only this group")
    @Completion(WordCompleter.class)
    @Nullable
    String group;

    @Option(name = "--no-format", description = "Print tab-separated rows, for scripts")
    boolean plain;

    static List<Display> inGroup(Displays displays, String group) {
        return displays.list().stream()
                .filter(display ->
                        group.equals(Displays.ALL) || display.config().groups().contains(group))
                .toList();
    }

    @Override
    void run(Words words) throws CommandException {
        displays.problem().ifPresent(problem -> remark("The store cannot be used: " + problem));
        String name = Objects.requireNonNullElse(group, Displays.ALL);
        List<Display> members = inGroup(displays, name);
        if (members.isEmpty() && !name.equals(Displays.ALL)) {
            throw failure("no display is in the group " + Texts.quote(name));
        }
        Predicate<String> filter = words.filter();
        Table table =
                new Table("Id", "Label", "Driver", "Address", "Status", "Input", "Note").optional("Label", "Driver");
        for (Display display : members) {
            DisplayConfig config = display.config();
            String[] row = {
                config.id(),
                config.label(),
                config.driver(),
                config.address(),
                Wording.condition(display),
                Wording.reading(display, channels(display), Channels.INPUT.id()),
                note(display)
            };
            if (filter.test(String.join(" ", row))) {
                table.add(row);
            }
        }
        if (plain) {
            table.printPlain();
        } else if (table.isEmpty()) {
            say(
                    members.isEmpty()
                            ? "No displays yet. Add one: display:add hall pjlink 192.0.2.10"
                            : "No display matches.");
        } else {
            table.print(screen());
        }
    }

    private List<Channel> channels(Display display) {
        try {
            return displays.channels(display.id());
        } catch (HubException removedMeanwhile) {
            return List.of();
        }
    }

    private static String note(Display display) {
        String faults = Channels.FAULTS.id();
        boolean faulty = display.value(faults).orElse(null) instanceof Value.Items list
                && !list.items().isEmpty();
        return faulty && display.status().message().isEmpty()
                ? "faults: " + Wording.reading(display, List.of(), faults)
                : display.status().message();
    }

    @Override
    Stream<Candidate> suggest(List<String> before) {
        return Stream.empty();
    }
}
