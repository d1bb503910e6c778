package org.displayhub.itests;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.displayhub.itests.Patience.eventually;
import static org.displayhub.itests.SwapRig.DRIVERS;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.displayhub.itests.ChaosLog.Command;
import org.displayhub.itests.ChaosLog.Fault;
import org.displayhub.itests.ChaosLog.Story;
import org.displayhub.simulator.Simulator;
import org.displayhub.simulator.hitachi.Port;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The distribution under random commands and faults, held against the simulators' logs. See docs/faults.md. */
@EnabledOnOs(OS.LINUX)
class ChaosIT {
    private static final long SEED = Long.getLong("chaos.seed", 1);
    private static final int COMMANDS = Integer.getInteger("chaos.commands", 500);
    private static final int LINES_A_DRIVER = Math.max(16, Math.min(150, COMMANDS / 700));
    private static final int POLL_MS = 50 * LINES_A_DRIVER;
    private static final Path LOGS = Build.CHECKOUT.resolve("itests/target/chaos-" + SEED);

    private final Random random = new Random(SEED);
    private final Simulator simulator = new Simulator();
    private final ChaosClock clock = new ChaosClock(simulator);
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final List<ChaosDevice> devices = new ArrayList<>();
    private final Map<String, ChaosUser> users = new LinkedHashMap<>();
    private volatile boolean sending = true;
    private int rounds;

    @AfterEach
    void stop() {
        threads.shutdownNow();
        simulator.close();
    }

    @Test
    void everyPromiseHoldsUnderFaults(@TempDir Path scratch) throws Exception {
        try (ChaosBroker broker = new ChaosBroker(scratch);
                Hub hub = new Hub(scratch)) {
            hub.environment().putAll(broker.hubEnvironment());
            hub.environment().put("DISPLAYHUB_MQTT_CHANNELS", "brightness");
            Api api = hub.start();
            addFleet(api, broker);
            broker.awaitHub();
            Outcomes events = new Outcomes(api);
            Future<?> listening = threads.submit(() -> events.forward(
                    event -> users.get(event.path("display").asText()).heard(event)));
            List<Future<?>> work = new ArrayList<>();
            users.values()
                    .forEach(user -> work.add(threads.submit(() -> {
                        user.runWhile(() -> sending);
                        return user;
                    })));
            long began = clock.now();
            try {
                disturb(
                        new ChaosSwaps(hub, api, scratch),
                        broker,
                        Stream.concat(work.stream(), Stream.of(listening)).toList());
                devices.forEach(ChaosDevice::stopFaults);
                sending = false;
                for (Future<?> one : work) {
                    one.get();
                }
                long calm = clock.now();
                eventually()
                        .untilAsserted(
                                () -> assertThat(differences(api, broker)).isEmpty());
                System.out.printf(
                        "Seed %d: %d displays, %d s, %d swaps of each driver and broker restarts, converged in %d ms%n",
                        SEED, users.size(), (calm - began) / 1000, rounds, clock.now() - calm);
                assertThat(listening).isNotDone();
                judge();
                assertThat(hub.log().lines().filter(line -> line.contains("| ERROR")))
                        .isEmpty();
            } catch (Exception | AssertionError e) {
                Files.writeString(Files.createDirectories(LOGS).resolve("karaf.log"), hub.log());
                throw e;
            }
        }
    }

    private void addFleet(Api api, ChaosBroker broker) throws Exception {
        for (int number = 0; number < LINES_A_DRIVER; number++) {
            for (ChaosTarget target : List.of(
                    new ChaosPjlink(simulator, number),
                    new ChaosHitachi(simulator, Port.TCP_23, number),
                    new ChaosHitachi(simulator, Port.TCP_9715, number),
                    new ChaosLg(simulator, number))) {
                ChaosDevice device =
                        new ChaosDevice(target.driver() + "-no" + number, target, simulator, clock, random.nextLong());
                devices.add(device);
                for (int display = 0; display < target.displays(); display++) {
                    ChaosUser user = new ChaosUser(device, display, api, broker, clock, random.nextLong());
                    user.addDisplay(POLL_MS);
                    users.put(user.id(), user);
                }
            }
        }
    }

    /** Ends by what has happened and not by the clock, so that a slow machine only takes longer. */
    private void disturb(ChaosSwaps swaps, ChaosBroker broker, List<Future<?>> work) throws Exception {
        do {
            for (String driver : DRIVERS) {
                awaitCommands(random.nextInt(users.size() * 2), work);
                swaps.swap(driver, random.nextBoolean());
            }
            broker.restart();
            rounds++;
            awaitCommands(users.size() * Math.min(rounds, 10), work);
        } while (ended() < COMMANDS);
        eventually().untilAsserted(() -> {
            for (String driver : DRIVERS) {
                assertThat(struck(driver)).as(driver).hasSize(Fault.values().length - 1);
            }
        });
    }

    private void awaitCommands(int more, List<Future<?>> work) throws Exception {
        int goal = ended() + more;
        eventually().until(() -> ended() >= goal || work.stream().anyMatch(Future::isDone));
        for (Future<?> one : work) {
            if (one.isDone()) {
                one.get();
            }
        }
    }

    private int ended() {
        return users.values().stream().mapToInt(ChaosUser::count).sum();
    }

    private Map<Fault, Integer> struck(String driver) {
        return ChaosCheck.struck(devices.stream()
                .filter(device -> device.target().driver().equals(driver))
                .map(ChaosDevice::line)
                .toList());
    }

    private List<String> differences(Api api, ChaosBroker broker) throws Exception {
        JsonNode displays = api.get("/displays");
        assertThat(displays).hasSize(users.size());
        List<String> differences = new ArrayList<>();
        for (JsonNode display : displays) {
            ChaosUser user = users.get(display.path("id").asText());
            differences.addAll(ChaosCheck.state(user.truth(), display, broker.topics()));
        }
        return differences;
    }

    private void judge() throws IOException {
        List<String> problems = new ArrayList<>();
        Map<String, List<Command>> byDriver = new TreeMap<>();
        for (ChaosUser user : users.values()) {
            Story story = user.story();
            List<String> found = new ArrayList<>(ChaosCheck.commands(story));
            found.addAll(ChaosCheck.pacing(user.device().line()));
            if (!found.isEmpty()) {
                keep(story, user.device().line());
            }
            problems.addAll(found);
            byDriver.computeIfAbsent(user.device().target().driver(), first -> new ArrayList<>())
                    .addAll(story.commands());
        }
        byDriver.forEach((driver, commands) -> System.out.printf(
                "%s: %d commands, %d by MQTT, %s%n    faults that struck: %s%n",
                driver,
                commands.size(),
                commands.stream().filter(Command::byMqtt).count(),
                commands.stream().collect(groupingBy(one -> one.outcome().word(), TreeMap::new, counting())),
                struck(driver)));
        assertThat(String.join("\n", problems))
                .as("broken promises with seed %d; the logs are in %s", SEED, LOGS)
                .isEmpty();
        // A hub that did nothing would break no promise.
        byDriver.forEach((driver, commands) -> assertThat(commands)
                .as(driver)
                .filteredOn(command -> command.outcome().word().equals("done"))
                .anyMatch(Command::byMqtt)
                .anyMatch(command -> command.order().isSet())
                .anyMatch(command -> command.order().action().equals("increment")));
    }

    /** Writes a display's commands, requests and changes in the order of time. */
    private static void keep(Story story, ChaosLog.Line line) throws IOException {
        List<Map.Entry<Long, Record>> entries = new ArrayList<>();
        story.commands().forEach(command -> entries.add(Map.entry(command.at(), command)));
        line.requests().forEach(request -> entries.add(Map.entry(request.at(), request)));
        story.changes().forEach(change -> entries.add(Map.entry(change.at(), change)));
        entries.sort(Comparator.comparing(Map.Entry::getKey));
        Files.write(
                Files.createDirectories(LOGS).resolve(story.display() + ".log"),
                entries.stream().map(entry -> entry.getValue().toString()).toList());
    }
}
