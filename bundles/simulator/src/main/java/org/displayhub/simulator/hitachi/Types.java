package org.displayhub.simulator.hitachi;

import java.util.List;
import java.util.stream.IntStream;

/** The type codes that mean more to the simulator than a value to keep. */
final class Types {
    static final int POWER = 0x6000;
    static final int STANDBY_MODE = 0x6001;
    static final int ERROR = 0x6020;
    static final int INPUT = 0x2000;
    static final int AV_MUTE = 0x20A0;
    static final int VOLUME_ALL = 0x2050;
    static final int VOLUME_STANDBY = 0x206F;
    static final int AUDIO_OUT_STANDBY = 0x203F;
    static final int MAGNIFY = 0x3007;
    static final int AUTO_POWER_OFF = 0x3110;
    static final int LAMP_LOW = 0x1090;
    static final int LAMP_HIGH = 0x109E;
    static final int LAMP_RESET = 0x7030;
    static final int FILTER_LOW = 0x10A0;
    static final int FILTER_HIGH = 0x109F;
    static final int FILTER_RESET = 0x7040;
    static final int MY_MEMORY_LOAD = 0x2014;
    static final int MY_MEMORY_SAVE = 0x2015;
    static final int FOCUS = 0x2400;
    static final int LENS_SHIFT_V = 0x2402;
    static final int LENS_SHIFT_H = 0x2403;
    static final int LENS_MEMORY_INDEX = 0x2407;
    static final int LENS_MEMORY_LOAD = 0x2408;
    static final int LENS_MEMORY_SAVE = 0x2409;
    static final int LENS_MEMORY_CLEAR = 0x240A;
    static final int LENS_MEMORY_SHIFT_V = 0x240D;
    static final int LENS_MEMORY_SHIFT_H = 0x240E;
    static final int SWAP = 0x2316;

    static final List<Integer> LENS = from(FOCUS, LENS_SHIFT_H);
    static final List<Integer> VOLUMES =
            List.of(0x2060, 0x2061, 0x2063, 0x2064, 0x2066, 0x206B, 0x206C, 0x206D, 0x206F, 0x20D5, 0x20E5, 0x20F5);

    private Types() {}

    static List<Integer> from(int first, int last) {
        return IntStream.rangeClosed(first, last).boxed().toList();
    }

    static int volumeOf(int input) {
        return switch (input) {
            case 0x11 -> 0x20D5;
            case 0x12 -> 0x20E5;
            case 0x13 -> 0x20F5;
            default -> 0x2060 + input;
        };
    }
}
