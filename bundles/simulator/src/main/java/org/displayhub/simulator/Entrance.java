package org.displayhub.simulator;

import java.util.function.Function;

/**
 * One way into a device: a TCP port of its own, or its serial side.
 *
 * @param sessions makes the protocol's side of each connection
 */
record Entrance(Function<Link, Session> sessions, boolean serial) {}
