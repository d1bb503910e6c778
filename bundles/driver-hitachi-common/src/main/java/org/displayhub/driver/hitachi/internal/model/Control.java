package org.displayhub.driver.hitachi.internal.model;

import org.displayhub.api.Channel;

/**
 * A channel, and the commands behind it.
 *
 * @param optional whether some units lack it, so that it drops out where the projector refuses it
 */
public record Control(Channel channel, Mapping mapping, boolean optional) {}
