package org.displayhub.wall.internal;

import org.displayhub.api.Value;

/**
 * A value that one channel is to have.
 *
 * @param essential whether the display has failed if it refuses the value
 */
record Goal(String channel, Value value, boolean essential) {}
