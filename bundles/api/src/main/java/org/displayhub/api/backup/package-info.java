/** Saves and restores a display's settings. The service comes with the feature {@code displayhub-backup}. */
@Export
@Version("1.0.0")
@NullMarked
package org.displayhub.api.backup;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
