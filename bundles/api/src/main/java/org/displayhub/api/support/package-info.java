/** Code that the hub's own bundles share. No promise: any release may change it. */
@Export(attribute = "x-internal:=true")
@Version("0.1.0")
@NullMarked
package org.displayhub.api.support;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
