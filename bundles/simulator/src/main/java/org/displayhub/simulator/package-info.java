/**
 * The protocol-neutral half of the simulator: one thread, any number of devices, and the faults of a network.
 *
 * <p>A protocol extends {@link org.displayhub.simulator.SimulatedDevice} and supplies a {@link
 * org.displayhub.simulator.Session} for each connection. Nothing here is shared with the drivers, so that a mistake in
 * one of them cannot cancel itself out in a test.
 */
@Export
@Version("0.1.0")
@NullMarked
package org.displayhub.simulator;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
