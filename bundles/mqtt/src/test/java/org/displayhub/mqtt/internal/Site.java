package org.displayhub.mqtt.internal;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.displayhub.api.DisplayConfig;
import org.displayhub.api.Displays;
import org.displayhub.api.automation.Scenes;
import org.displayhub.testkit.TestHub;

/** A hub with fake displays, and its bridge. */
final class Site implements AutoCloseable {
    final FakeDriver driver = new FakeDriver();
    final TestHub hub = new TestHub(driver);
    final Displays displays = hub.displays();
    final Map<String, String> settings = new HashMap<>();
    volatile Optional<Scenes> scenes = Optional.empty();
    Duration grace = Duration.ofMillis(200);
    Bridge bridge;

    Site(String url) {
        settings.put("mqtt.url", url);
    }

    static DisplayConfig config(String id, String... groups) {
        return DisplayConfig.of(id, "fake", "127.0.0.1:" + (1 + Math.floorMod(id.hashCode(), 65_000)))
                .withGroups(groups);
    }

    Site add(String id, String... groups) {
        displays.put(config(id, groups));
        return this;
    }

    Site set(String key, String value) {
        settings.put(key, value);
        return this;
    }

    /** Starts the bridge, or restarts it with the settings as they are now. */
    Site start() {
        stop();
        bridge = new Bridge(
                Settings.read(Map.of(), settings).orElseThrow(), displays, () -> scenes, hub.documents(), grace);
        return this;
    }

    void stop() {
        if (bridge != null) {
            bridge.close();
        }
    }

    @Override
    public void close() {
        stop();
        hub.close();
    }
}
