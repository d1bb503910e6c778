package org.displayhub.alerts.internal;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.displayhub.api.Channels;
import org.displayhub.api.Displays;
import org.displayhub.api.HubEvent;
import org.displayhub.api.HubException;
import org.displayhub.api.Status;
import org.displayhub.api.spi.Events;

/** Marks the displays that events concern, and judges them in rounds, so that a burst costs one write to the store. */
final class Watch implements Consumer<HubEvent> {
    private static final long GATHER_MS = 200;
    private static final long RETRY_MS = 10_000;

    private final Displays displays;
    private final Events events;
    private final Book book;
    private final Courier courier;
    private final Judge judge = new Judge();
    private final Alarm alarm = new Alarm("displayhub-alerts", this::round);
    private Map<String, Mark> marks = new LinkedHashMap<>();

    /** What has happened to a display since the last round; a later constant outweighs an earlier. */
    private enum Mark {
        CHANGED,
        WAS_ONLINE,
        REMOVED;

        Mark or(Mark other) {
            return compareTo(other) > 0 ? this : other;
        }
    }

    Watch(Displays displays, Events events, Book book, Courier courier) {
        this.displays = displays;
        this.events = events;
        this.book = book;
        this.courier = courier;
    }

    @Override
    public void accept(HubEvent event) {
        if (event instanceof HubEvent.StateChanged state
                && (state.channel().equals(Channels.FAULTS.id())
                        || state.channel().endsWith("-hours"))) {
            mark(state.display(), Mark.CHANGED);
        } else if (event instanceof HubEvent.StatusChanged status) {
            mark(status.display(), status.status().state() == Status.State.ONLINE ? Mark.WAS_ONLINE : Mark.CHANGED);
        } else if (event instanceof HubEvent.DisplayChanged display) {
            mark(display.display(), display.change() == HubEvent.Change.REMOVED ? Mark.REMOVED : Mark.CHANGED);
        }
    }

    void markAll() {
        displays.ids().forEach(id -> mark(id, Mark.CHANGED));
        book.displays().forEach(id -> mark(id, Mark.CHANGED));
    }

    void close() {
        alarm.close();
    }

    private synchronized void mark(String id, Mark mark) {
        marks.merge(id, mark, Mark::or);
        alarm.within(GATHER_MS);
    }

    private synchronized Map<String, Mark> takeMarks() {
        Map<String, Mark> taken = marks;
        marks = new LinkedHashMap<>();
        return taken;
    }

    private void round() {
        long now = Math.floorDiv(System.nanoTime(), 1_000_000);
        Instant date = Instant.now().truncatedTo(ChronoUnit.MILLIS);
        Rules rules = new Rules(book.settings().thresholds());
        Map<String, Mark> taken = takeMarks();
        judge.due(now).forEach(id -> taken.putIfAbsent(id, Mark.CHANGED));

        List<HubEvent.AlertChanged> changes = new ArrayList<>();
        taken.forEach((id, mark) -> {
            if (mark != Mark.CHANGED) {
                judge.restart(id);
            }
            changes.addAll(displays.find(id)
                    .map(display -> judge.present(display, channel -> has(id, channel), book.of(id), rules, now, date))
                    .orElseGet(() -> judge.absent(id, mark == Mark.REMOVED, book.of(id), now)));
        });
        // Stored before it is told, so that no restart tells it again.
        if (!book.enter(changes, this::label, date)) {
            alarm.within(RETRY_MS);
        }
        changes.forEach(events::publish);
        courier.wake();
        judge.nextDeadline().ifPresent(deadline -> alarm.within(Math.max(GATHER_MS, deadline - now)));
    }

    private boolean has(String id, String channel) {
        try {
            return displays.channels(id).stream().anyMatch(known -> known.id().equals(channel));
        } catch (HubException removedJustNow) {
            return true;
        }
    }

    private String label(String id) {
        return displays.find(id).map(display -> display.config().label()).orElse("");
    }
}
