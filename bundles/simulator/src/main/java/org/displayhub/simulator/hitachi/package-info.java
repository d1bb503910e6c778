/** Projectors of the Hitachi family. Start at {@link org.displayhub.simulator.hitachi.HitachiDevice}. */
@Export
@Version("0.1.0")
@NullMarked
package org.displayhub.simulator.hitachi;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
