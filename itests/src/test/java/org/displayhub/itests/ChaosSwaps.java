package org.displayhub.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.displayhub.itests.Patience.eventually;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;

/** Swaps drivers at a hub's console, and waits until the hub says that the other version serves. */
final class ChaosSwaps {
    private final Hub hub;
    private final Api api;
    private final Path scratch;
    private final Set<String> doubled = new HashSet<>();

    ChaosSwaps(Hub hub, Api api, Path scratch) {
        this.hub = hub;
        this.api = api;
        this.scratch = scratch;
    }

    /** Removes the version that was installed beside the shipped one; or else adds one, or updates in place. */
    void swap(String driver, boolean inPlace) throws Exception {
        String bundle = "org.displayhub.driver." + driver.replace('-', '.');
        String old = serving(driver);
        String line;
        if (doubled.remove(driver)) {
            line = "bundle:uninstall " + bundle + "/" + old;
        } else {
            String version = SwapRig.nextVersion();
            byte[] shipped = Files.readAllBytes(hub.file(SwapFiles.place(driver)));
            Path jar = Files.write(scratch.resolve(version + ".jar"), SwapFiles.renumbered(shipped, version));
            line = (inPlace ? "bundle:update " + bundle + " " : "bundle:install --start ") + jar.toUri();
            if (!inPlace) {
                doubled.add(driver);
            }
        }
        String printed = hub.console(line);
        eventually().untilAsserted(() -> assertThat(serving(driver)).as(printed).isNotIn(old, ""));
    }

    private String serving(String driver) throws Exception {
        for (JsonNode version : api.get("/drivers")) {
            if (version.path("id").asText().equals(driver)
                    && version.path("active").asBoolean()) {
                return version.path("version").asText();
            }
        }
        return "";
    }
}
