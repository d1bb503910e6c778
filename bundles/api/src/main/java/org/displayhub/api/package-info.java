/** What a rule uses: start at {@link org.displayhub.api.Displays}. Every value here is immutable. */
@Export
@Version("1.0.0")
@NullMarked
package org.displayhub.api;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
