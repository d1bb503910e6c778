package org.displayhub.automation.internal;

import java.time.Duration;
import java.time.InstantSource;
import org.displayhub.api.Displays;
import org.displayhub.api.automation.Scenes;
import org.displayhub.api.automation.Schedules;
import org.displayhub.api.spi.Documents;
import org.displayhub.api.spi.Events;
import org.displayhub.api.support.Worker;

/** Scenes and schedules, put together. It has two threads: one sends steps, and one keeps time and waits for the disk. */
public final class Automation implements AutoCloseable {
    /** Lets the displays of configuration files appear before a run is caught up on. */
    private static final Duration SETTLING = Duration.ofSeconds(5);

    private static final Duration TICK = Duration.ofMillis(500);

    private final Worker timekeeper = new Worker("displayhub-schedules");
    private final Runner runner;
    private final StoredScenes scenes;
    private final StoredSchedules schedules;
    private final Timetable timetable;

    public Automation(Displays displays, Documents documents, Events events, InstantSource clock) {
        Library library = new Library(documents);
        runner = new Runner(displays, events);
        scenes = new StoredScenes(library, displays, runner, events);
        schedules = new StoredSchedules(library, events, clock);
        timetable = new Timetable(library, runner, events, clock, timekeeper);
    }

    public Scenes scenes() {
        return scenes;
    }

    public Schedules schedules() {
        return schedules;
    }

    /** Looks at the clock again and again, since one long sleep would miss a suspend or a clock that is set. */
    void startClock() {
        timekeeper.repeat(SETTLING, TICK, this::tick);
    }

    void tick() {
        timetable.tick();
    }

    @Override
    public void close() {
        timetable.stop();
        runner.close();
        timekeeper.close();
    }
}
