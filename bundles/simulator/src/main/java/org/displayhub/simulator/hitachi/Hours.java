package org.displayhub.simulator.hitachi;

/** The two hour counters, each read a byte at a time. */
final class Hours {
    static final int MAX = 0xFFFF;

    int lamp;
    int filter;
    /** The reads of a word that remain until both counters advance; 0 if they stand still. */
    int readsUntilNextHour;

    int read(int type, boolean wholeInLowWord) {
        int hours = type == Types.LAMP_LOW || type == Types.LAMP_HIGH ? lamp : filter;
        if (readsUntilNextHour > 0 && --readsUntilNextHour == 0) {
            lamp = Math.min(MAX, lamp + 1);
            filter = Math.min(MAX, filter + 1);
        }
        if (type == Types.LAMP_HIGH || type == Types.FILTER_HIGH) {
            return hours / 256;
        }
        return wholeInLowWord ? hours : hours % 256;
    }
}
