/** Reads and writes the list of displays as CSV. The service comes with the feature {@code displayhub-fleet}. */
@Export
@Version("1.0.0")
@NullMarked
package org.displayhub.api.fleet;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
