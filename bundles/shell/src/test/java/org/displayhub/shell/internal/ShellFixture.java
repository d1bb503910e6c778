package org.displayhub.shell.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import org.apache.karaf.shell.support.CommandException;
import org.assertj.core.api.AbstractStringAssert;
import org.awaitility.core.ThrowingRunnable;
import org.displayhub.api.Display;
import org.displayhub.api.DisplayConfig;
import org.displayhub.api.Displays;
import org.displayhub.testkit.TestHub;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** A console on a real hub, with a fake projector that is not yet added. */
@Timeout(60)
abstract class ShellFixture {
    TestHub hub;
    Displays displays;
    FakeProjector projector;
    Console console;
    Path userData;

    @BeforeEach
    void start(@TempDir Path folder) throws IOException {
        hub = new TestHub(new FakeDriver());
        displays = hub.displays();
        projector = new FakeProjector();
        userData = folder;
        console = new Console(displays, folder);
    }

    @AfterEach
    void stop() throws Exception {
        console.close();
        hub.close();
        projector.close();
    }

    void addHall() {
        displays.put(DisplayConfig.of("hall", "fake", projector.address())
                .withGroups("floor 1")
                .withOption("pollMs", 1000));
        eventually(() -> assertThat(hall().value("power")).isPresent());
    }

    /** Adds a display whose commands stay queued. */
    void addDriverless(String id) {
        displays.put(DisplayConfig.of(id, "absent", "127.0.0.1:1"));
    }

    Display hall() {
        return displays.find("hall").orElseThrow();
    }

    String run(String line) throws Exception {
        return console.run(line.replace("ADDRESS", projector.address()));
    }

    /** Asserts that a line fails in the way that Karaf shows without a stack trace, and goes on with the message. */
    AbstractStringAssert<?> assertFails(String line) {
        return assertThatThrownBy(() -> run(line))
                .isExactlyInstanceOf(CommandException.class)
                .message();
    }

    static void eventually(ThrowingRunnable assertion) {
        await().atMost(Duration.ofSeconds(30))
                .pollInterval(Duration.ofMillis(10))
                .untilAsserted(assertion);
    }
}
