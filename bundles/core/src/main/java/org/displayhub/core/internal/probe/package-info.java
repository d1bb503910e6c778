/** Talks to devices that are not displays: probes for discovery, and tests of a configuration. */
@NullMarked
package org.displayhub.core.internal.probe;

import org.jspecify.annotations.NullMarked;
