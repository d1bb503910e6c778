/** What core needs from the other platform bundles. Rules and drivers have no use for it. */
@Export
@Version("1.0.0")
@NullMarked
package org.displayhub.api.spi;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
