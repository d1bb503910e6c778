package org.displayhub.backup.internal;

import java.util.List;
import org.displayhub.api.Display;
import org.displayhub.api.DisplayConfig;
import org.displayhub.api.DriverStatus;

/**
 * The kind of display that a file is from.
 *
 * @param model as configured; empty for the driver's default, which stands for many devices
 * @param modelId as the device gives it; may be empty
 */
record Origin(String driver, String model, String modelId) {
    static Origin of(Display display, List<DriverStatus> drivers) {
        DisplayConfig config = display.config();
        boolean isDefault = drivers.stream()
                .anyMatch(driver ->
                        driver.id().equals(config.driver()) && driver.models().indexOf(config.model()) == 0);
        return new Origin(
                config.driver(),
                isDefault ? "" : config.model(),
                display.properties().getOrDefault("modelId", ""));
    }

    /** Returns whether both are known to be one model, so that a setting which does not fit is a slip of the hand. */
    boolean isSameModel(Origin other) {
        return equals(other) && !(model.isEmpty() && modelId.isEmpty());
    }
}
