/** What a driver supplies: start at {@link org.displayhub.api.driver.DisplayDriver}. */
@Export
@Version("1.0.0")
@NullMarked
package org.displayhub.api.driver;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
