/** Scenes, and schedules that run them. The services come with the feature {@code displayhub-automation}. */
@Export
@Version("1.0.0")
@NullMarked
package org.displayhub.api.automation;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
