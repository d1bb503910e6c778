package org.displayhub.simulator.lg;

import java.util.List;
import java.util.function.IntPredicate;

/** The commands of a TV that are more than a one-byte setting. */
final class TvCommands {
    private static final int RGB = 6;
    private static final int TO_3D = 3;
    private static final IntPredicate ANY = Table.range(0, 255);
    private static final IntPredicate DEPTH = Table.range(0, 20);

    private TvCommands() {}

    static Answer autoConfigure(Panel panel, Request request) {
        return request.is("ju 01") && panel.value("xb") >> 4 == RGB ? Answer.echo(request) : Answer.NG;
    }

    static Answer addOrSkip(Panel panel, Request request) {
        return panel.store(request, request.fits(Table.SWITCH));
    }

    static Answer tune(Panel panel, Request request) {
        Answer answer = panel.store(
                request,
                isChannel(panel, request.data())
                        || request.fits(ANY, ANY, ANY, ANY, ANY, Table.oneOf(0, 1, 2, 6, 0x22, 0x26, 0x46)));
        return answer.ok() && panel.has(Quirk.SHORT_TUNE_REPLY) ? Answer.of(List.of(0)) : answer;
    }

    static void stepChannel(Panel panel, int step) {
        List<Integer> now = panel.bytes("ma");
        if (now.size() == 3) {
            int channel = (panel.value("ma") >> 8) + step;
            List<Integer> next = List.of(channel >> 8 & 255, channel & 255, now.get(2));
            panel.put("ma", isChannel(panel, next) ? next : now);
        }
    }

    static Answer threeD(Panel panel, Request request) {
        IntPredicate pattern = Table.range(0, panel.has(Quirk.LATER_MODEL) ? 5 : 3);
        return panel.store(
                request,
                request.fits(Table.oneOf(0), pattern, Table.SWITCH, ANY)
                        || request.fits(Table.range(1, 2), ANY, ANY, ANY)
                        || request.fits(Table.oneOf(TO_3D), ANY, ANY, DEPTH));
    }

    static Answer extendedThreeD(Panel panel, Request request) {
        boolean later = panel.has(Quirk.LATER_MODEL);
        IntPredicate none = Table.oneOf();
        IntPredicate values = switch (request.first()) {
            case 0, 3, 4 -> Table.SWITCH;
            case 1 -> panel.value("xt") >> 24 == TO_3D ? DEPTH : none;
            case 2 -> DEPTH;
            case 5 -> Table.range(0, 2);
            case 6, 7, 8 -> later ? Table.SWITCH : none;
            case 9 -> later ? Table.range(0, 5) : none;
            default -> none;
        };
        if (!request.fits(ANY, values)) {
            return Answer.NG;
        }
        panel.put(request.selector(), request.rest());
        return Answer.echo(request);
    }

    private static boolean isChannel(Panel panel, List<Integer> data) {
        boolean later = panel.has(Quirk.LATER_MODEL);
        return data.size() == 3
                && (data.get(0) << 8 | data.get(1))
                        <= switch (data.get(2)) {
                            case 0x00 -> later ? 199 : 99;
                            case 0x10, 0x20 -> later ? 9999 : 999;
                            case 0x80 -> later ? 199 : -1;
                            case 0x40, 0x50, 0x90, 0xa0 -> later ? 9999 : -1;
                            default -> -1;
                        };
    }
}
