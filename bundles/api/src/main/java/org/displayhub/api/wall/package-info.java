/** Makes and undoes video walls. The service comes with the feature {@code displayhub-wall}. */
@Export
@Version("1.0.0")
@NullMarked
package org.displayhub.api.wall;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
