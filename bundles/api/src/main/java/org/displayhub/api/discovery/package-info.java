/** Finds devices and keeps them in an inbox. The services come with the feature {@code displayhub-discovery}. */
@Export
@Version("1.0.0")
@NullMarked
package org.displayhub.api.discovery;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
