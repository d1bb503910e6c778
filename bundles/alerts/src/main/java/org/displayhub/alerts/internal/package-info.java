/** Alerts, as events and by webhook. */
@NullMarked
package org.displayhub.alerts.internal;

import org.jspecify.annotations.NullMarked;
