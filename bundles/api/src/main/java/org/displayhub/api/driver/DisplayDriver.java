package org.displayhub.api.driver;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * A protocol, registered as an OSGi service. A driver encodes and decodes; it has no socket, thread, timer or store.
 * Core queues, paces, retries, reconnects, polls and sequences power.
 *
 * <p><b>Threading.</b> Apart from {@link #spec}, core calls a driver, its devices and their steps on one thread that it
 * keeps for that driver, so they need no locks. They must not block: after 10 s core stops using the driver.
 *
 * <p><b>Failure.</b> Whatever a device can cause is a {@link Failure}. An exception is a bug in the driver: the display
 * goes offline with the driver named, and core returns to an older version if one is installed.
 *
 * <p><b>Swap.</b> When the service is unregistered, a change already sent gets its reply first. Commands, state and
 * {@link DeviceContext#memory} stay in core for the next version.
 */
@ConsumerType
public interface DisplayDriver {
    /** Describes the driver. It is asked once; to change the answer, register the service again. */
    DriverSpec spec();

    /**
     * Makes the driver's side of one display, and {@linkplain DeviceContext#declare declares} its channels. Nothing is
     * sent yet. Core has checked the address, model and options against the spec.
     *
     * @throws HubException if the configuration will not do; the display then shows that as its status
     */
    Device open(DeviceContext context);
}
