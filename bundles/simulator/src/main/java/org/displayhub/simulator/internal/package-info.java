/** The two ways to run the simulator outside a test: the command line and the demo. */
@NullMarked
package org.displayhub.simulator.internal;

import org.jspecify.annotations.NullMarked;
