package org.displayhub.core.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;
import org.displayhub.api.Action;
import org.displayhub.api.Command;
import org.displayhub.api.CommandResult;
import org.displayhub.api.Display;
import org.displayhub.api.DisplayConfig;
import org.displayhub.api.HubEvent;
import org.displayhub.api.HubException;
import org.displayhub.api.Outcome;
import org.displayhub.api.Status;
import org.displayhub.api.Submission;
import org.displayhub.api.Subscription;
import org.displayhub.api.Value;
import org.displayhub.api.driver.DisplayDriver;
import org.displayhub.api.spi.DisplayStore;
import org.osgi.framework.Version;

/** A hub on the fake clock with the toy driver, and one toy device that {@link #add} names "hall". */
abstract class Rig {
    static final long SECOND = 1000;
    static final long MINUTE = 60 * SECOND;
    static final DisplayConfig HALL = DisplayConfig.of("hall", "toy", "192.0.2.1");

    final FakeThreads clock = new FakeThreads();
    final ToyNetwork network = new ToyNetwork(clock);
    final MemoryStore store = new MemoryStore();
    final Hub hub = new Hub(clock, network, store);
    final ToyDriver driver = new ToyDriver();
    final ToyDevice device = device("1");
    final List<HubEvent> events = new ArrayList<>();
    Subscription installed;

    static final class MemoryStore implements DisplayStore {
        final Map<String, DisplayConfig> rows = new HashMap<>();
        boolean broken;

        @Override
        public List<DisplayConfig> load() {
            check();
            return List.copyOf(rows.values());
        }

        @Override
        public void save(List<DisplayConfig> displays) {
            check();
            displays.forEach(display -> rows.put(display.id(), display));
        }

        @Override
        public void delete(String id) {
            check();
            rows.remove(id);
        }

        private void check() {
            if (broken) {
                throw new HubException(HubException.Reason.UNAVAILABLE, "the store is damaged");
            }
        }
    }

    Rig() {
        hub.subscribe(events::add);
    }

    final ToyDevice device(String unit) {
        return network.devices.computeIfAbsent(unit, key -> new ToyDevice(clock));
    }

    Subscription install(DisplayDriver toy, String version) {
        return hub.install("toy-bundle", new Version(version), toy);
    }

    /** Adds a display, lets first contact pass, and clears the device's log. */
    void add(DisplayConfig config) {
        installed = installed == null ? install(driver, "1.0.0") : installed;
        hub.put(config);
        clock.advance(SECOND);
        device.log.clear();
    }

    void addCold() {
        add(HALL);
    }

    void addOn() {
        device.panelPower(true);
        add(HALL);
    }

    Submission send(Command command) {
        return hub.send("hall", command);
    }

    Submission set(String channel, Object value) {
        return send(Command.set(channel, value));
    }

    Submission steps(int count) {
        return send(Command.of("volume", Action.INCREMENT).withValue(count));
    }

    static boolean hasEnded(Submission submission) {
        return submission.result().toCompletableFuture().isDone();
    }

    CommandResult result(Submission submission) {
        clock.runUntil(() -> hasEnded(submission), clock.now() + 61 * MINUTE);
        assertThat(hasEnded(submission)).as("the command ended").isTrue();
        return submission.await();
    }

    Outcome outcome(Submission submission) {
        return result(submission).outcome();
    }

    Display hall() {
        return hub.find("hall").orElseThrow();
    }

    String value(String channel) {
        return hall().value(channel).map(Value::toString).orElse(null);
    }

    List<Status> statuses() {
        clock.advance(0);
        return events.stream()
                .filter(HubEvent.StatusChanged.class::isInstance)
                .map(event -> ((HubEvent.StatusChanged) event).status())
                .toList();
    }

    /** Returns a test that holds the first time that it sees this request. */
    static Predicate<String> once(String request) {
        AtomicBoolean seen = new AtomicBoolean();
        return line -> line.equals(request) && !seen.getAndSet(true);
    }
}
