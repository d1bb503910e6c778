package org.displayhub.shell.internal;

import java.util.List;
import java.util.stream.Stream;
import org.apache.karaf.shell.api.action.Completion;
import org.apache.karaf.shell.api.action.Option;
import org.apache.karaf.shell.api.console.Candidate;
import org.apache.karaf.shell.support.CommandException;
import org.displayhub.api.Action;
import org.displayhub.api.Channel;
import org.displayhub.api.Command;
import org.displayhub.api.Display;
import org.displayhub.api.Value;
import org.jspecify.annotations.Nullable;

/** Sends one action to a channel of a display, or of each display in a group. */
abstract class ChannelCommand extends ShellCommand {
    static final String TARGET = "A display's id (left out with --group), one of its channels";

    @Option(name = "--group", description = "Send to each display of this group; 'all' always exists")
    @Completion(WordCompleter.class)
    @Nullable
    String group;

    @Option(name = "--confirm", description = "Agree to something destructive, such as a reset")
    boolean confirm;

    @Option(
            name = "--timeout",
            description = "The deadline, such as 10s or 2m; else 30s, or up to 5m through a warm-up")
    @Nullable
    String timeout;

    @Option(name = "--no-wait", description = "Queue the command and return; display:result tells how it ended")
    boolean noWait;

    private final Action action;

    ChannelCommand(Action action) {
        this.action = action;
    }

    @Override
    final void run(Words words) throws CommandException, InterruptedException {
        Outcomes outcomes = new Outcomes(displays, screen(), noWait);
        if (group == null) {
            String id = display(words.next("display")).id();
            outcomes.report(displays.send(id, command(words)), action == Action.GET);
        } else {
            outcomes.report(displays.sendToGroup(group, command(words)));
        }
    }

    private Command command(Words words) throws CommandException {
        String channel = action == Action.GET ? words.last("channel") : words.next("channel");
        Value value = action == Action.SET || words.hasMore() ? new Value.Text(words.rest("value")) : null;
        return new Command(
                channel,
                action,
                value,
                confirm,
                timeout == null ? null : Durations.parse("--timeout", timeout),
                origin());
    }

    @Override
    final Stream<Candidate> suggest(List<String> before) {
        int channelAt = group == null ? 1 : 0;
        if (before.size() < channelAt) {
            return Suggestions.ids(displays);
        }
        List<String> ids = group == null ? before.subList(0, 1) : members(group);
        List<Channel> channels = ids.stream()
                .flatMap(id -> displays.channels(id).stream())
                .filter(channel -> channel.can(action))
                .distinct()
                .toList();
        if (before.size() == channelAt) {
            return Suggestions.channels(channels);
        }
        boolean atValue = before.size() == channelAt + 1 && (action == Action.SET || action == Action.EXECUTE);
        return channels.stream()
                .filter(channel -> atValue && channel.id().equals(before.get(channelAt)))
                .flatMap(channel -> Suggestions.values(channel.type()));
    }

    private List<String> members(String name) {
        return ListCommand.inGroup(displays, name).stream().map(Display::id).toList();
    }
}
