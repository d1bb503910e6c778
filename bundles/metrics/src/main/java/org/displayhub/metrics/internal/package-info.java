/** Prometheus metrics. */
@NullMarked
package org.displayhub.metrics.internal;

import org.jspecify.annotations.NullMarked;
