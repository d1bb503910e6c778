package org.displayhub.driver.lg.internal.wire;

/**
 * What a set answered.
 *
 * @param text the whole reply, such as {@code a 01 OK01x}
 * @param data what stands between the status and the closing {@code x}
 */
public record Reply(String text, boolean ok, String data) {}
