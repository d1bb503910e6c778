package org.displayhub.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import org.displayhub.api.DisplayConfig;
import org.displayhub.api.driver.DisplayDriver;
import org.junit.jupiter.api.Test;

/** What every driver must do. Extend it with the driver and a fake device. */
public abstract class DriverConformance {
    /** Returns a new driver. */
    protected abstract DisplayDriver driver();

    /** Starts a new device, which the suite closes. */
    protected abstract FakeDevice device();

    /** Adds the model, password and options that the device needs. */
    protected DisplayConfig configure(DisplayConfig display) {
        return display;
    }

    @Test
    protected void specIsSound() {
        assertThat(driver().spec().problems()).isEmpty();
    }
}
