/** Runs a driver in a real hub, without OSGi, and holds it to the rules of {@link DriverConformance}. */
@NullMarked
package org.displayhub.testkit;

import org.jspecify.annotations.NullMarked;
