package org.displayhub.api;

import java.util.List;

/**
 * One installed version of a driver.
 *
 * @param version its bundle's
 * @param active whether this version serves the displays
 * @param message why it does not; empty when active
 * @param schemes the kinds of address that it takes
 * @param models the default first; empty where the model is detected
 * @param options its own, then those that every display has
 * @param problems mistakes in users' model files, each with its file and line
 */
public record DriverStatus(
        String id,
        String label,
        String version,
        boolean active,
        String message,
        List<String> schemes,
        List<String> models,
        List<Setting> options,
        List<String> problems) {
    public DriverStatus {
        schemes = List.copyOf(schemes);
        models = List.copyOf(models);
        options = List.copyOf(options);
        problems = List.copyOf(problems);
    }
}
