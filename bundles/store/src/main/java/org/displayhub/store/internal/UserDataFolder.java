package org.displayhub.store.internal;

import java.nio.file.Path;
import java.util.Map;
import org.displayhub.api.spi.UserData;
import org.displayhub.api.support.HubSettings;

/** Where the user's data lives. */
record UserDataFolder(Path folder) implements UserData {
    /** Takes the folder from the environment, else from the hub's settings, else the default in the home folder. */
    static UserDataFolder locate(Map<String, String> environment, Map<String, ?> settings) {
        Path home =
                Path.of(HubSettings.given(environment.get("HOME")).orElseGet(() -> System.getProperty("user.home")));
        String name = new HubSettings(environment, settings).get("userdata").orElse("~/.displayhub");
        // No shell expands the tilde in a .cfg file or a service unit.
        Path folder = name.startsWith("~/") ? home.resolve(name.substring(2)) : Path.of(name);
        return new UserDataFolder(folder.toAbsolutePath());
    }
}
