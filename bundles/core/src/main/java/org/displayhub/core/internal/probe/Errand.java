package org.displayhub.core.internal.probe;

import java.time.Duration;
import org.displayhub.api.HubException;
import org.displayhub.api.Status;
import org.displayhub.api.driver.Device;
import org.displayhub.api.driver.DeviceContext;
import org.displayhub.api.driver.DisplayDriver;
import org.displayhub.api.driver.DriverSpec;
import org.displayhub.core.internal.host.Ending;
import org.displayhub.core.internal.host.Session;

/**
 * What a {@link Visit} is for. It outlives a driver, so it keeps none of the driver's objects.
 *
 * @param <R> its result
 */
interface Errand<R> {

    String driver();

    /** Returns how long all of it may take. */
    Duration limit();

    /**
     * Says how to reach the device.
     *
     * @throws HubException if this version of the driver will not do
     */
    Session.Setup setup(DriverSpec spec);

    /** Returns a device whose {@link Device#identify} is the whole errand. Called on the driver's thread. */
    Device open(DisplayDriver driver, DeviceContext context);

    /** Returns the result of a conversation that finished or failed. */
    R ended(Ending ending, Scratch learned);

    /** Returns the result where displays that it could upset use the endpoint. */
    R inUse(String why);

    /** Returns the result where the driver or the hub is at fault. */
    R failed(Status why);
}
