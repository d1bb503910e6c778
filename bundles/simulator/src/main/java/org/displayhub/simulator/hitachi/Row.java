package org.displayhub.simulator.hitachi;

/**
 * One line of a manual's command table.
 *
 * @param option the name of the value of a set; otherwise empty
 * @param frame the 13 bytes as printed, such as {@code BE EF 03 06 00 19 D3 02 00 00 60 00 00}
 */
public record Row(String name, Action action, String option, int type, int value, String frame) {}
