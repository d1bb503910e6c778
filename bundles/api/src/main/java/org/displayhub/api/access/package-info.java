/** Who may do what over HTTP. */
@Export
@Version("1.0.0")
@NullMarked
package org.displayhub.api.access;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
