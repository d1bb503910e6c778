package org.displayhub.driver.hitachi.internal.model;

/**
 * How the 16-bit word of a reply becomes a number.
 *
 * @param signed whether the word is in two's complement
 * @param offset what is added to it: -5 where a projector counts -5 to 5 as 0 to 10
 */
public record Encoding(boolean signed, int offset) {
    public int decode(int word) {
        return (signed ? (short) word : word) + offset;
    }
}
