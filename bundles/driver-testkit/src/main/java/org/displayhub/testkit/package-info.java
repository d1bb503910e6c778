/** Runs a driver in a real hub, without OSGi. */
@NullMarked
package org.displayhub.testkit;

import org.jspecify.annotations.NullMarked;
