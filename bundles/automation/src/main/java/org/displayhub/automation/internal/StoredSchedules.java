package org.displayhub.automation.internal;

import java.time.Instant;
import java.time.InstantSource;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Optional;
import org.displayhub.api.HubEvent;
import org.displayhub.api.HubEvent.Activity;
import org.displayhub.api.Texts;
import org.displayhub.api.automation.Schedule;
import org.displayhub.api.automation.ScheduleStatus;
import org.displayhub.api.automation.Schedules;
import org.displayhub.api.spi.Events;
import org.displayhub.api.support.Checks;

/** The schedules. The {@link Timetable} runs them. */
final class StoredSchedules implements Schedules {
    private final Library library;
    private final Events events;
    private final InstantSource clock;

    StoredSchedules(Library library, Events events, InstantSource clock) {
        this.library = library;
        this.events = events;
        this.clock = clock;
    }

    @Override
    public List<ScheduleStatus> list() {
        List<Booking> bookings;
        synchronized (library) {
            bookings = library.schedules.list();
        }
        return bookings.stream().map(booking -> booking.status(clock.instant())).toList();
    }

    @Override
    public Optional<ScheduleStatus> find(String id) {
        synchronized (library) {
            return library.schedules.find(id).map(booking -> booking.status(clock.instant()));
        }
    }

    @Override
    public ScheduleStatus get(String id) {
        synchronized (library) {
            return library.schedules.get(id).status(clock.instant());
        }
    }

    @Override
    public boolean put(Schedule given) {
        String id = given.id();
        Checks.id("id", id);
        Checks.text("label", given.label());
        Recurrence recurrence = Recurrence.of(given.cron(), given.zone());
        Schedule schedule = new Schedule(
                id,
                given.label(),
                Recurrence.tidy(given.cron()),
                recurrence.zone().getId(),
                given.scene(),
                given.enabled());
        synchronized (library) {
            Checks.require(
                    library.scenes.find(given.scene()).isPresent(),
                    "scene",
                    "there is no scene " + Texts.quote(given.scene()));
            Instant now = clock.instant();
            Booking booking = library.schedules
                    .find(id)
                    .map(old -> new Booking(
                            schedule,
                            recurrence,
                            sameTimes(old.schedule(), schedule) ? old.settled() : old.comingAfter(now),
                            old.lastRun()))
                    .orElseGet(() -> new Booking(schedule, recurrence, now, null));
            boolean added = library.schedules.put(id, booking);
            events.publish(new HubEvent.ScheduleChanged(id, added ? Activity.ADDED : Activity.UPDATED));
            return added;
        }
    }

    /** New times count from now, but a new label must not cost a run that is just due. */
    private static boolean sameTimes(Schedule one, Schedule other) {
        return one.cron().equals(other.cron()) && one.zone().equals(other.zone()) && one.enabled() == other.enabled();
    }

    @Override
    public boolean add(Schedule schedule) {
        synchronized (library) {
            return find(schedule.id()).isEmpty() && put(schedule);
        }
    }

    @Override
    public void remove(String id) {
        synchronized (library) {
            library.schedules.remove(id);
            events.publish(new HubEvent.ScheduleChanged(id, Activity.REMOVED));
        }
    }

    @Override
    public List<OffsetDateTime> preview(String cron, String zone) {
        return Recurrence.of(cron, zone).upcoming(clock.instant());
    }
}
