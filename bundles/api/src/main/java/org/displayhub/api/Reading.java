package org.displayhub.api;

import java.time.Instant;

/**
 * A channel's last known value.
 *
 * @param updated when the device last gave it
 * @param stale whether it may no longer hold: the display is not online, or cannot tell this value now
 */
public record Reading(Value value, Instant updated, boolean stale) {}
