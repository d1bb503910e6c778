/** LG TVs and signage displays. Start at {@link org.displayhub.simulator.lg.LgChain}. */
@Export
@Version("0.1.0")
@NullMarked
package org.displayhub.simulator.lg;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
