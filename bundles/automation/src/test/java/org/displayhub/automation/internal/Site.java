package org.displayhub.automation.internal;

import static org.awaitility.Awaitility.await;

import java.lang.reflect.Proxy;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.displayhub.api.Action;
import org.displayhub.api.Channel;
import org.displayhub.api.Command;
import org.displayhub.api.CommandResult;
import org.displayhub.api.DisplayConfig;
import org.displayhub.api.Displays;
import org.displayhub.api.HubException;
import org.displayhub.api.Outcome;
import org.displayhub.api.Submission;
import org.displayhub.api.ValueType;
import org.displayhub.api.automation.Scene;
import org.displayhub.api.automation.Scenes;
import org.displayhub.api.automation.Schedules;
import org.displayhub.api.spi.Documents;
import org.displayhub.testkit.TestHub;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Timeout;

/** The part on a real hub's displays and groups, with a clock and command outcomes that the test decides. */
@Timeout(60)
abstract class Site {
    static final Command ON = Command.set("power", "on");
    static final Command OFF = Command.set("power", "off");
    static final Command INPUT = Command.set("input", "hdmi1");

    final TestHub hub = new TestHub();
    final List<Sent> sent = Collections.synchronizedList(new ArrayList<>());
    final List<String> events = new CopyOnWriteArrayList<>();
    /** Ends commands at once, except those for which it gives null. */
    volatile Function<Command, Outcome> device = command -> Outcome.DONE;

    volatile Instant now = Instant.parse("2027-01-04T07:00:00Z");
    volatile boolean diskFull;
    Automation automation;
    Scenes scenes;
    Schedules schedules;

    record Sent(String display, Command command, long nanos, CompletableFuture<CommandResult> result) {
        void end(Outcome outcome) {
            result.complete(
                    new CommandResult("c", display, command.channel(), command.action(), outcome, null, outcome.id()));
        }

        @Override
        public String toString() {
            return display + " " + command.channel() + " " + command.value();
        }
    }

    @BeforeEach
    void start() {
        Displays displays = intercept(Displays.class, hub.displays(), (method, arguments) -> switch (method) {
            case "send" -> send((String) arguments[0], (Command) arguments[1]);
            case "channels" ->
                List.of(Channel.of("reset", "Reset", "service", ValueType.NONE, Action.EXECUTE)
                        .asDestructive());
            default -> null;
        });
        Documents documents = intercept(Documents.class, hub.documents(), (method, arguments) -> {
            if (diskFull && !method.equals("load")) {
                throw new HubException(HubException.Reason.UNAVAILABLE, "the disk is full");
            }
            return null;
        });
        automation = new Automation(
                displays,
                documents,
                event -> events.add(event.type() + " " + event.data().values()),
                () -> now);
        scenes = automation.scenes();
        schedules = automation.schedules();
    }

    @AfterEach
    void stop() {
        automation.close();
        hub.close();
    }

    void restart() {
        automation.close();
        start();
    }

    void add(String... ids) {
        hub.displays()
                .putAll(Stream.of(ids)
                        .map(id -> DisplayConfig.of(id, "absent", "127.0.0.1:1").withGroups("hall"))
                        .toList());
    }

    /** Stores a scene for the group that all the displays are in. */
    void scene(String id, Duration stagger, Command... commands) {
        scenes.put(new Scene(
                id,
                "",
                stagger,
                Stream.of(commands)
                        .map(command -> Scene.Step.group("hall", command))
                        .toList()));
    }

    void awaitSent(int count) {
        until(() -> sent.size() == count);
    }

    static void until(Callable<Boolean> condition) {
        await().atMost(Duration.ofSeconds(30))
                .pollInterval(Duration.ofMillis(2))
                .until(condition);
    }

    private Submission send(String id, Command command) {
        if (hub.displays().find(id).isEmpty()) {
            return hub.displays().send(id, command);
        }
        Sent one = new Sent(id, command, System.nanoTime(), new CompletableFuture<>());
        Optional.ofNullable(device.apply(command)).ifPresent(one::end);
        sent.add(one);
        return new Submission("c", id, one.result());
    }

    private static <T> T intercept(Class<T> type, T real, BiFunction<String, Object[], Object> first) {
        return type.cast(Proxy.newProxyInstance(
                type.getClassLoader(), new Class<?>[] {type}, (proxy, method, arguments) -> {
                    Object answer = first.apply(method.getName(), arguments);
                    return answer == null ? method.invoke(real, arguments) : answer;
                }));
    }
}
