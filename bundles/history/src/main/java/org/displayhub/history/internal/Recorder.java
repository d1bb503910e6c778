package org.displayhub.history.internal;

import java.time.InstantSource;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.displayhub.api.Action;
import org.displayhub.api.Channel;
import org.displayhub.api.Command;
import org.displayhub.api.CommandResult;
import org.displayhub.api.Displays;
import org.displayhub.api.HubEvent;
import org.displayhub.api.HubException;
import org.displayhub.api.Outcome;
import org.displayhub.api.Status;
import org.displayhub.api.Texts;
import org.displayhub.api.Value;
import org.displayhub.api.history.History;

/** Picks the events worth remembering, and makes facts of a bounded size from them. It runs on one thread. */
final class Recorder implements Consumer<HubEvent> {
    static final int MAX_TEXT = 256;
    private static final int MAX_NAME = 100;

    private final Displays displays;
    private final InstantSource clock;
    private final Consumer<History.Fact> facts;
    /** The last status of each display that has been tried; unknown if that was before this recorder. */
    private final Map<String, Status> statuses = new HashMap<>();

    Recorder(Displays displays, InstantSource clock, Consumer<History.Fact> facts) {
        this.displays = displays;
        this.clock = clock;
        this.facts = facts;
        displays.list().stream()
                .filter(display -> isTried(display.status()))
                .forEach(display -> statuses.put(display.id(), Status.UNKNOWN));
    }

    @Override
    public void accept(HubEvent event) {
        if (event instanceof HubEvent.CommandEnded ended) {
            ended(ended.command(), ended.result());
        } else if (event instanceof HubEvent.StatusChanged changed) {
            changed(changed.display(), changed.status());
        } else if (event instanceof HubEvent.DisplayChanged changed && changed.change() == HubEvent.Change.REMOVED) {
            statuses.remove(changed.display());
        }
    }

    private void ended(Command command, CommandResult result) {
        // One backup, or one page of channels, is hundreds of reads that change nothing.
        if (command.action() == Action.GET && result.outcome() == Outcome.DONE) {
            return;
        }
        Value value = command.value();
        boolean withheld = value != null && Secrets.mayBeIn(command.channel(), () -> channels(result.display()));
        facts.accept(new History.Commanded(
                clock.instant(),
                result.display(),
                result.id(),
                Texts.printable(command.origin(), MAX_NAME),
                Texts.printable(result.channel(), MAX_NAME),
                result.action(),
                value == null || withheld ? null : shortened(value),
                withheld,
                result.outcome(),
                // A message may quote the value.
                withheld ? "" : Texts.printable(result.message(), MAX_TEXT)));
    }

    private List<Channel> channels(String display) {
        try {
            return displays.channels(display);
        } catch (HubException removed) {
            return List.of();
        }
    }

    private static Value shortened(Value value) {
        String text = value.toString();
        return text.length() <= MAX_TEXT ? value : new Value.Text(Texts.printable(text, MAX_TEXT));
    }

    private void changed(String display, Status status) {
        Status last = statuses.get(display);
        // At each boot every display waits for its driver and then for first contact, which tells nothing of it.
        boolean news = last == null
                ? isTried(status)
                : status.state() != Status.State.UNKNOWN
                        && (status.state() != last.state() || status.detail() != last.detail());
        if (news) {
            Status kept = new Status(status.state(), status.detail(), Texts.printable(status.message(), MAX_TEXT));
            statuses.put(display, kept);
            facts.accept(new History.Became(clock.instant(), display, kept));
        }
    }

    private static boolean isTried(Status status) {
        return status.state() == Status.State.ONLINE || status.state() == Status.State.OFFLINE;
    }
}
