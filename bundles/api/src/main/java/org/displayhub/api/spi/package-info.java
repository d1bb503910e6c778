/** The services that the hub's own bundles offer each other. No promise: any release may change them. */
@Export(attribute = "x-internal:=true")
@Version("0.1.0")
@NullMarked
package org.displayhub.api.spi;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
