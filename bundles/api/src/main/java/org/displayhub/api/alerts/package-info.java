/** Tells of displays that need a person. The service comes with the feature {@code displayhub-alerts}. */
@Export
@Version("1.0.0")
@NullMarked
package org.displayhub.api.alerts;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
