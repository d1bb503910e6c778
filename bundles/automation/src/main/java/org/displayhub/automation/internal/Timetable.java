package org.displayhub.automation.internal;

import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Executor;
import org.displayhub.api.HubEvent;
import org.displayhub.api.HubEvent.Activity;
import org.displayhub.api.HubException;
import org.displayhub.api.Outcome;
import org.displayhub.api.automation.Schedule;
import org.displayhub.api.automation.ScheduleStatus;
import org.displayhub.api.automation.ScheduleStatus.State;
import org.displayhub.api.spi.Events;
import org.displayhub.automation.internal.Recurrence.Due;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Starts the runs that are due. Each is on disk before it starts, so that no restart repeats it. */
final class Timetable {
    /** How late a run may start. */
    private static final Duration GRACE = Duration.ofMinutes(10);

    private static final Logger LOG = LoggerFactory.getLogger(Timetable.class);

    private final Library library;
    private final Runner runner;
    private final Events events;
    private final InstantSource clock;
    private final Executor timekeeper;

    // The library's lock guards these too.
    private final Set<String> running = new HashSet<>();
    private IdentityHashMap<Booking, Optional<Due>> next = new IdentityHashMap<>();
    private Instant lastTick = Instant.MIN;
    private boolean storeFails;
    private boolean stopped;

    private record Owed(Booking booking, Due due) {}

    Timetable(Library library, Runner runner, Events events, InstantSource clock, Executor timekeeper) {
        this.library = library;
        this.runner = runner;
        this.events = events;
        this.clock = clock;
        this.timekeeper = timekeeper;
    }

    void tick() {
        synchronized (library) {
            try {
                if (!stopped) {
                    Instant now = clock.instant();
                    settle(owed(now), now).forEach(this::start);
                    storeFails = false;
                }
            } catch (HubException e) {
                if (!storeFails) {
                    LOG.error("Schedules wait until the store works: {}", e.getMessage());
                }
                storeFails = true;
            }
        }
    }

    void stop() {
        synchronized (library) {
            stopped = true;
        }
    }

    /** Returns the latest run that each schedule owes, oldest first. One that still runs has to wait. */
    private List<Owed> owed(Instant now) {
        boolean jumped = now.isBefore(lastTick) || now.isAfter(lastTick.plus(GRACE));
        IdentityHashMap<Booking, Optional<Due>> known = jumped ? new IdentityHashMap<>() : next;
        lastTick = now;
        next = new IdentityHashMap<>();
        List<Owed> owed = new ArrayList<>();
        for (Booking booking : library.schedules.list()) {
            if (booking.schedule().enabled()
                    && !running.contains(booking.schedule().id())) {
                Optional<Due> first = known.computeIfAbsent(
                        booking, fresh -> fresh.recurrence().next(fresh.owedAfter(now)));
                next.put(booking, first);
                first.filter(due -> !due.at().isAfter(now))
                        .ifPresent(due ->
                                owed.add(new Owed(booking, booking.recurrence().latest(due, now))));
            }
        }
        owed.sort(Comparator.comparing(Owed::due, Due.ORDER));
        return owed;
    }

    /** Stores each run as started or missed, and returns those to start. */
    private List<Owed> settle(List<Owed> owed, Instant now) {
        Map<String, Booking> changed = new HashMap<>();
        List<Owed> timely = new ArrayList<>();
        List<Owed> missed = new ArrayList<>();
        for (Owed one : owed) {
            Instant due = one.due().at();
            boolean late = due.plus(GRACE).isBefore(now);
            (late ? missed : timely).add(one);
            ScheduleStatus.Run run = late
                    ? new ScheduleStatus.Run(
                            due, State.MISSED, "it could not start within " + GRACE.toMinutes() + " minutes")
                    : new ScheduleStatus.Run(due, State.RUNNING, "");
            changed.put(
                    one.booking().schedule().id(), one.booking().settledAt(now).with(run));
        }
        if (!changed.isEmpty()) {
            library.schedules.putAll(changed);
        }
        for (Owed one : missed) {
            String id = one.booking().schedule().id();
            LOG.warn("Schedule {} missed its run of {}", id, one.due().at());
            events.publish(new HubEvent.ScheduleChanged(id, Activity.MISSED));
        }
        return timely;
    }

    @SuppressWarnings(
            "FutureReturnValueIgnored") // The stage never fails, and the timekeeper logs what its tasks throw.
    private void start(Owed owed) {
        Schedule schedule = owed.booking().schedule();
        String id = schedule.id();
        Instant due = owed.due().at();
        running.add(id);
        events.publish(new HubEvent.ScheduleChanged(id, Activity.STARTED));
        try {
            runner.start(library.scenes.get(schedule.scene()), "schedule:" + id)
                    .thenAccept(result -> finish(
                            id,
                            new ScheduleStatus.Run(
                                    due,
                                    result.outcome() == Outcome.DONE ? State.DONE : State.FAILED,
                                    result.summary())));
        } catch (HubException e) {
            LOG.warn("Schedule {} could not start its scene: {}", id, e.getMessage());
            finish(id, new ScheduleStatus.Run(due, State.FAILED, String.valueOf(e.getMessage())));
        }
    }

    private void finish(String id, ScheduleStatus.Run run) {
        timekeeper.execute(() -> {
            synchronized (library) {
                running.remove(id);
                try {
                    // One without a last run has been removed and added anew.
                    library.schedules
                            .find(id)
                            .filter(booking -> booking.lastRun() != null)
                            .ifPresent(booking -> library.schedules.put(id, booking.with(run)));
                } catch (HubException e) {
                    LOG.warn(
                            "Schedule {} ended as {}, which was not stored: {}",
                            id,
                            run.state().id(),
                            e.getMessage());
                }
                events.publish(new HubEvent.ScheduleChanged(id, Activity.FINISHED));
            }
        });
    }
}
