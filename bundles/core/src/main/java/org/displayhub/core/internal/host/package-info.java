/** Runs drivers, each on its own thread. No other package holds an object of a driver's. */
@NullMarked
package org.displayhub.core.internal.host;

import org.jspecify.annotations.NullMarked;
