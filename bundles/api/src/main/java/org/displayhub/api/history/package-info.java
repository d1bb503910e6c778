/** Remembers commands and changes of status. The service comes with the feature {@code displayhub-history}. */
@Export
@Version("1.0.0")
@NullMarked
package org.displayhub.api.history;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
