/** A PJLink projector of class 1 or 2. Start at {@link org.displayhub.simulator.pjlink.PjlinkDevice}. */
@Export
@Version("0.1.0")
@NullMarked
package org.displayhub.simulator.pjlink;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
