package org.displayhub.simulator.lg;

import java.util.Map;

/** The remote control. Every code is acknowledged; those below have an effect that can be read. */
final class Keys {
    private static final int TOGGLE = 0x08;
    private static final int ON = 0xc4;
    private static final Map<Integer, Integer> INPUTS = Map.of(
            0xd6, 0x00, 0x5a, 0x20, 0xd0, 0x21, 0xbf, 0x40, 0xd4, 0x41, 0xd5, 0x60, 0xce, 0x90, 0xcc, 0x91, 0xe9, 0x92,
            0xda, 0x93);

    private Keys() {}

    static boolean wakes(Panel panel, Request request) {
        return request.code().equals("mc") && request.fits(Table.oneOf(TOGGLE, ON)) && panel.value("km") == 0;
    }

    static Answer press(Panel panel, Request request) {
        if (request.data().size() != 1) {
            return Answer.NG;
        }
        switch (request.first()) {
            case TOGGLE -> panel.mains.press(panel.mains.power() == Power.STANDBY);
            case ON -> panel.mains.press(true);
            case 0xc5 -> panel.mains.press(false);
            case 0x02 -> change(panel, "kf", panel.value("kf") + 1);
            case 0x03 -> change(panel, "kf", panel.value("kf") - 1);
            case 0x09 -> change(panel, "ke", panel.value("ke") ^ 1);
            case 0xe0 -> change(panel, "mg", panel.value("mg") + 1);
            case 0xe1 -> change(panel, "mg", panel.value("mg") - 1);
            case 0x76 -> change(panel, "kc", 1);
            case 0x77 -> change(panel, "kc", 2);
            case 0xaf -> change(panel, "kc", 4);
            case 0x00 -> TvCommands.stepChannel(panel, 1);
            case 0x01 -> TvCommands.stepChannel(panel, -1);
            case 0xfa -> panel.resetAll();
            default -> change(panel, "xb", INPUTS.getOrDefault(request.first(), -1));
        }
        return Answer.echo(request);
    }

    private static void change(Panel panel, String code, int value) {
        if (panel.values(code).test(value)) {
            panel.put(code, value);
        }
    }
}
