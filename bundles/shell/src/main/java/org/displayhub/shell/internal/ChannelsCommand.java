package org.displayhub.shell.internal;

import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.karaf.shell.api.action.Argument;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Completion;
import org.apache.karaf.shell.api.action.Option;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.apache.karaf.shell.api.console.Candidate;
import org.apache.karaf.shell.support.CommandException;
import org.displayhub.api.Action;
import org.displayhub.api.Channel;
import org.displayhub.api.Display;
import org.jspecify.annotations.Nullable;

/** {@code display:channels}. */
@Service
@Command(
        scope = ShellCommand.SCOPE,
        name = "channels",
        description = "Lists what a display can tell and do.",
        detailedDescription = "display:channels hall mute\ndisplay:channels hall --category picture")
public final class ChannelsCommand extends ShellCommand {
    private static final int MANY = 40;

    @Argument(
            name = "<display> [text]",
            description = "A display's id, and words that a channel's id, label, category or values must hold",
            required = true,
            multiValued = true)
    @Completion(WordCompleter.class)
    @Nullable
    List<Object> line;

    @Option(name = "--category", description = "Show only this category")
    @Completion(WordCompleter.class)
    @Nullable
    String category;

    @Option(name = "--no-format", description = "Print tab-separated rows, for scripts")
    boolean plain;

    @Override
    void run(Words words) throws CommandException {
        Display display = display(words.next("display"));
        List<Channel> channels = displays.channels(display.id());
        boolean unfiltered = category == null && !words.hasMore();
        Predicate<String> filter = words.filter();
        Table table = new Table("Channel", "Label", "Category", "Actions", "Values", "Last known")
                .optional("Label", "Category", "Last known");
        for (Channel channel : byCategory(channels)) {
            String values = Wording.type(channel.type());
            if ((category == null || category.equalsIgnoreCase(channel.category()))
                    && filter.test(String.join(" ", channel.id(), channel.label(), channel.category(), values))) {
                String actions = Wording.join(channel.actions(), this::word, " ")
                        + (channel.destructive() ? " [--confirm]" : "");
                table.add(
                        channel.id(),
                        channel.label(),
                        channel.category(),
                        actions,
                        values,
                        Wording.reading(display, channels, channel.id()));
            }
        }
        if (plain) {
            table.printPlain();
        } else if (channels.isEmpty()) {
            say("No channels are known yet. " + display.id() + ": " + Wording.conditionAndCause(display));
        } else if (table.isEmpty()) {
            say("No channel matches. Categories: "
                    + String.join(", ", categories(display.id()).toList()));
        } else {
            table.print(screen());
            if (unfiltered && channels.size() > MANY) {
                remark(channels.size() + " channels. Add words to narrow them, or --category: "
                        + String.join(", ", categories(display.id()).toList()));
            }
        }
    }

    private static List<Channel> byCategory(List<Channel> channels) {
        List<String> order = channels.stream().map(Channel::category).distinct().toList();
        return channels.stream()
                .sorted(Comparator.comparingInt(channel -> order.indexOf(channel.category())))
                .toList();
    }

    private String word(Action action) {
        boolean step = action == Action.INCREMENT || action == Action.DECREMENT;
        return step && !plain ? action.id().substring(0, 3) : action.id();
    }

    @Override
    Stream<Candidate> suggest(String option, List<String> before) {
        Stream<String> ids = before.isEmpty() ? displays.ids().stream() : Stream.of(before.get(0));
        return Suggestions.of(ids.flatMap(this::categories));
    }

    private Stream<String> categories(String id) {
        return displays.channels(id).stream().map(Channel::category).distinct().sorted();
    }
}
