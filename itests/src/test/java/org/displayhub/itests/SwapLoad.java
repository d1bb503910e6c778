package org.displayhub.itests;

import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.displayhub.itests.Patience.eventually;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.LongAccumulator;
import org.displayhub.api.Action;
import org.displayhub.api.Command;
import org.displayhub.api.CommandResult;
import org.displayhub.api.DisplayConfig;
import org.displayhub.api.Displays;
import org.displayhub.api.HubEvent;
import org.displayhub.api.Outcome;
import org.displayhub.api.Submission;
import org.displayhub.api.Subscription;

/** One driver's simulated displays under steady commands: each gets a set and a step twice a second. */
final class SwapLoad implements AutoCloseable {
    static final String PASSWORD = "secret42";
    private static final long PERIOD_MS = 500;

    private final Displays displays;
    private final Bench bench;
    private final String driver;
    private final List<Target> targets = new ArrayList<>();
    private final ScheduledExecutorService clock = Executors.newSingleThreadScheduledExecutor();
    private final Queue<String> sent = new ConcurrentLinkedQueue<>();
    private final Queue<CommandResult> outcomes = new ConcurrentLinkedQueue<>();
    private final Queue<HubEvent> statusChanges = new ConcurrentLinkedQueue<>();
    private final AtomicInteger ended = new AtomicInteger();
    private final LongAccumulator longestNanos = new LongAccumulator(Math::max, 0);
    private final Subscription listening;
    private final List<String> connectionsAtStart;

    /** With a serial port, the first display is reached through a pseudo-terminal at that path. */
    SwapLoad(Displays displays, Bench bench, String driver, int count, Path serialPort) throws IOException {
        this.displays = displays;
        this.bench = bench;
        this.driver = driver;
        List<String> addresses =
                new ArrayList<>(List.of(bench.ask("add " + driver + " " + count).split("\t")));
        if (serialPort != null) {
            addresses.set(0, bench.ask("plug " + driver + " " + serialPort));
        }
        addresses.forEach(address -> targets.add(new Target(config(driver + "-no" + targets.size(), address))));
        displays.putAll(targets.stream().map(target -> target.config).toList());
        List<Submission> greetings = targets.stream()
                .map(target -> displays.send(
                        target.config.id(), Command.get("video-mute").within(Patience.LIMIT)))
                .toList();
        assertThat(greetings).map(Submission::await).allMatch(result -> result.outcome() == Outcome.DONE);
        listening = displays.subscribe(this::heard);
        connectionsAtStart = ask("connections");
        for (int i = 0; i < count; i++) {
            var unused = clock.scheduleAtFixedRate(targets.get(i), PERIOD_MS * i / count, PERIOD_MS, MILLISECONDS);
        }
    }

    /** Returns what each device says of that. */
    List<String> ask(String fact) throws IOException {
        return List.of(bench.ask(fact + " " + driver).split("\t"));
    }

    /** Waits until so many more commands have ended. */
    void awaitOutcomes(int count) {
        int goal = ended.get() + count;
        eventually().pollInterval(Duration.ofMillis(10)).until(() -> ended.get() >= goal);
    }

    /** Waits for the commands sent so far, and returns the longest that any has taken since the last call. */
    Duration longestWait() {
        targets.stream().flatMap(target -> target.latest.stream()).toList().forEach(Submission::await);
        awaitOutcomes(targets.size());
        return Duration.ofNanos(longestNanos.getThenReset());
    }

    /** Stops sending, and holds the outcomes against the devices' own logs. Returns how many commands there were. */
    int assertEachCommandTookEffectOnce() throws Exception {
        stop();
        eventually().until(() -> outcomes.size() >= sent.size());

        assertThat(outcomes.stream().filter(result -> result.outcome() != Outcome.DONE))
                .isEmpty();
        assertThat(outcomes.stream().map(CommandResult::id).sorted().toList())
                .isEqualTo(sent.stream().sorted().toList());
        assertThat(targets).allMatch(target -> target.rounds > 0);
        assertThat(ask("steps"))
                .as("steps that each %s device took", driver)
                .isEqualTo(targets.stream().map(one -> "" + one.rounds).toList());
        assertThat(ask("muted"))
                .isEqualTo(targets.stream().map(one -> "" + one.isOdd()).toList());
        assertThat(ask("violations")).containsOnly("[]");
        return sent.size();
    }

    void assertStayedOnline() {
        assertThat(statusChanges).isEmpty();
    }

    void assertNoticedNothing() throws Exception {
        assertEachCommandTookEffectOnce();
        assertStayedOnline();
        assertThat(ask("connections")).as("connections to %s devices", driver).isEqualTo(connectionsAtStart);
    }

    @Override
    public void close() throws InterruptedException {
        stop();
        listening.close();
        targets.forEach(target -> displays.remove(target.config.id()));
        targets.clear();
    }

    private void stop() throws InterruptedException {
        clock.shutdown();
        assertThat(clock.awaitTermination(Patience.LIMIT.toMillis(), MILLISECONDS))
                .isTrue();
    }

    /** The long times keep a busy machine from looking like a silent device or an idle connection. */
    private DisplayConfig config(String id, String address) {
        DisplayConfig config = DisplayConfig.of(id, driver, address)
                .withOption("timeoutMs", 30_000)
                .withOption("idleMs", 25_000);
        return switch (driver) {
            case "pjlink" -> config.withPassword(PASSWORD);
            case "lg" -> config;
            default -> config.withModel("maxell-mp-tw4011");
        };
    }

    private void heard(HubEvent event) {
        if (!String.valueOf(event.data().get("display")).startsWith(driver + "-no")) {
            return;
        }
        if (event instanceof HubEvent.CommandEnded command && command.result().action() != Action.GET) {
            outcomes.add(command.result());
        } else if (event instanceof HubEvent.StatusChanged) {
            statusChanges.add(event);
        }
    }

    private final class Target implements Runnable {
        private final DisplayConfig config;
        private final AtomicInteger waiting = new AtomicInteger();
        private volatile List<Submission> latest = List.of();
        private int rounds;

        Target(DisplayConfig config) {
            this.config = config;
        }

        /** Sits a round out while the last one waits, so that no set supersedes another. */
        @Override
        public void run() {
            if (waiting.compareAndSet(0, 2)) {
                rounds++;
                String level = driver.startsWith("hitachi") ? "brightness" : "volume";
                latest = List.of(
                        send(Command.set("video-mute", isOdd())),
                        send(Command.of(level, isOdd() ? Action.INCREMENT : Action.DECREMENT)));
            }
        }

        boolean isOdd() {
            return rounds % 2 == 1;
        }

        private Submission send(Command command) {
            long began = System.nanoTime();
            Submission submission = displays.send(config.id(), command.within(Patience.LIMIT));
            sent.add(submission.id());
            var unused = submission.result().thenRun(() -> {
                longestNanos.accumulate(System.nanoTime() - began);
                waiting.decrementAndGet();
                ended.incrementAndGet();
            });
            return submission;
        }
    }
}
