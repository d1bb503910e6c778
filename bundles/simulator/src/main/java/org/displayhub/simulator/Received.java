package org.displayhub.simulator;

/**
 * One request as it arrived, whether or not the device acted on it.
 *
 * @param connection counts from 1 for each device
 * @param nanos when it came, by {@link Simulator#now}
 * @param line all of it but the terminator
 * @param command the line without a digest; empty for a step of a handshake
 */
public record Received(int connection, long nanos, String line, String command) {}
