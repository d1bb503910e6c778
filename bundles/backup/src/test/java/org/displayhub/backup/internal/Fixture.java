package org.displayhub.backup.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import org.assertj.core.api.AbstractStringAssert;
import org.displayhub.api.DisplayConfig;
import org.displayhub.api.HubException;
import org.displayhub.api.backup.Backups;
import org.displayhub.api.backup.Backups.Options;
import org.displayhub.api.backup.RestoreReport;
import org.displayhub.testkit.TestHub;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Timeout;

/** The service on a real hub with the fake driver. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
abstract class Fixture {
    static final Options CONFIRM = new Options(false, true);
    static final String VERSION_1 = resource("/version-1.yaml");

    final FakeDriver driver = new FakeDriver();
    final TestHub hub = new TestHub(driver);
    final BackupService service = new BackupService(hub.displays());

    @AfterEach
    void stop() {
        service.close();
        hub.close();
    }

    FakeDriver.Unit add(String id, String model) {
        return add(id, model, new FakeDriver.Unit());
    }

    FakeDriver.Unit add(String id, String model, FakeDriver.Unit unit) {
        driver.units.put(id, unit);
        hub.displays()
                .put(DisplayConfig.of(id, "fake", "127.0.0.1:" + driver.units.size())
                        .withModel(model)
                        .withPassword("hunter2"));
        return unit;
    }

    RestoreReport restore(String id, String file, Options options) {
        return await(service.restore(id, file.getBytes(UTF_8), options, "test"));
    }

    static String file(String... settings) {
        return "displayhub-settings: 1\nsettings:\n  " + String.join("\n  ", settings) + "\n";
    }

    static <T> T await(Backups.Task<T> task) {
        return task.result().toCompletableFuture().join();
    }

    static AbstractStringAssert<?> assertFails(Backups.Task<?> task) {
        return assertThatThrownBy(() -> await(task))
                .cause()
                .isInstanceOf(HubException.class)
                .message();
    }

    /** Returns the settings that did not go well, one line each. */
    static List<String> troubles(RestoreReport report) {
        return report.settings().stream()
                .filter(entry -> !entry.result().isGood())
                .map(entry -> (entry.channel() + " " + entry.result().id() + " " + entry.message()).strip())
                .toList();
    }

    private static String resource(String name) {
        try (InputStream in = Fixture.class.getResourceAsStream(name)) {
            // Git may check it out with CRLF.
            return new String(in.readAllBytes(), UTF_8).replace("\r", "");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
